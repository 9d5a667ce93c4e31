import { createLogViews } from '../../core/ledger/views/log-views.ts';
import { logOf } from './analyze.ts';

export const ALL = { offset: 0, limit: 10_000 };
export const NO_FILTER = {
  types: [],
  accountId: null,
  text: '',
  buckets: null,
  errorsOnly: false,
  only: null,
  context: 0,
  grouped: false,
  opened: [],
};
export const ANY_CALL = { failure: null, host: null, accountId: null, text: '' };
export const ANY_COMMAND = { refusedOnly: false, refusal: null, accountId: null };
export const CLOSED_TREE = { depth: 0, toggled: {}, text: '', accountId: null };

export const viewsOf = (input) => createLogViews(logOf(input));

/** Everything that any view could show of a log, as one text. */
export function everyView(input, text = '') {
  const log = logOf(input);
  const views = createLogViews(log);
  const accountId = log.accounts.accounts[0]?.id ?? null;
  return JSON.stringify([
    views.histogram({}),
    views.timeline({ filter: { ...NO_FILTER, grouped: true }, ...ALL }),
    views.timeline({ filter: { ...NO_FILTER, text, context: 1 }, ...ALL }),
    views.timeline({ filter: { ...NO_FILTER, accountId }, ...ALL }),
    views.network({ filter: ANY_CALL, ...ALL }),
    views.apdu({ filter: ANY_COMMAND, ...ALL }),
    views.tree({ state: { ...CLOSED_TREE, depth: 9, text }, ...ALL }),
    log.entries.map(({ logIndex }) => [
      views.entry({ logIndex }),
      views.treeNode({ path: [logIndex], limit: null }),
    ]),
    log.findings.map(({ id, leadIndex }) => views.surroundings({ logIndex: leadIndex ?? 0, findingId: id })),
  ]);
}
