import { createLogViews } from '../../core/ledger/views/log-views.ts';
import { NO_APDU_FILTER, NO_NETWORK_FILTER, NO_TIMELINE_FILTER } from '../../core/ledger/views/queries.ts';
import { logOf } from './analyze.ts';

export const ALL = { offset: 0, limit: 10_000 };
export const CLOSED_TREE = { depth: 0, toggled: {}, text: '', accountId: null };

export const viewsOf = (input) => createLogViews(logOf(input));

/** Everything that any view could show of a log, as one text. */
export function everyView(input, text = '') {
  const log = logOf(input);
  const views = createLogViews(log);
  const accountId = log.accounts.accounts[0]?.id ?? null;
  return JSON.stringify([
    views.histogram({}),
    views.timeline({ filter: { ...NO_TIMELINE_FILTER, grouped: true }, ...ALL }),
    views.timeline({ filter: { ...NO_TIMELINE_FILTER, text, context: 1 }, ...ALL }),
    views.timeline({ filter: { ...NO_TIMELINE_FILTER, accountId }, ...ALL }),
    views.network({ filter: NO_NETWORK_FILTER, ...ALL }),
    views.apdu({ filter: NO_APDU_FILTER, ...ALL }),
    views.tree({ state: { ...CLOSED_TREE, depth: 9, text }, ...ALL }),
    log.entries.map(({ logIndex }) => [
      views.entry({ logIndex }),
      views.treeNode({ path: [logIndex], limit: null }),
    ]),
    log.findings.map(({ id, leadIndex }) => views.surroundings({ logIndex: leadIndex ?? 0, findingId: id })),
  ]);
}
