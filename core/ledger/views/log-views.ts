import type { LogAnalysis } from '../log/analyze.ts';
import { accountFlags } from './account-entries.ts';
import { apduTable } from './apdu-table.ts';
import { entryDetail, surroundings } from './entry-detail.ts';
import { distribute } from './histogram.ts';
import { JsonTree } from './json-tree.ts';
import { once, rememberLast } from './last-result.ts';
import { LogIndex } from './log-index.ts';
import { networkTable } from './network-table.ts';
import { NO_APDU_FILTER, NO_NETWORK_FILTER, NO_TIMELINE_FILTER, type LogQueries } from './queries.ts';
import { TextSearch } from './text-search.ts';
import { Timeline } from './timeline.ts';

const FIRST_ROWS = { offset: 0, limit: 20 };

/** Costs nothing until a view asks: the verdict never waits for these. */
export function createLogViews(log: LogAnalysis): LogQueries {
  const index = new LogIndex(log);
  const search = new TextSearch(index);
  const distribution = once(() => distribute(index));
  const flagsOf = rememberLast((accountId: string) => accountFlags(index, accountId));
  const timeline = new Timeline({ index, search, distribution, accountFlags: flagsOf });
  const tree = new JsonTree(index, search, flagsOf);
  const network = networkTable(index, flagsOf);
  const apdu = apduTable(index, flagsOf);
  const unprepared = [
    distribution,
    () => timeline.rows({ filter: { ...NO_TIMELINE_FILTER, grouped: true }, ...FIRST_ROWS }),
    () => network({ filter: NO_NETWORK_FILTER, ...FIRST_ROWS }),
    () => apdu({ filter: NO_APDU_FILTER, ...FIRST_ROWS }),
  ];
  return {
    entry: ({ logIndex }) => entryDetail(index, logIndex),
    prepareSearch: () => search.prepare(),
    prepareViews() {
      unprepared.shift()?.();
      return unprepared.length === 0;
    },
    histogram: () => distribution().histogram,
    surroundings: (args) => surroundings(index, args),
    timeline: (args) => timeline.rows(args),
    timelineEntries: (args) => timeline.entries(args),
    timelinePosition: (args) => timeline.position(args),
    timelineStep: (args) => timeline.step(args),
    network,
    apdu,
    tree: (args) => tree.rows(args),
    treeMatch: (args) => tree.match(args),
    treeReveal: (args) => tree.reveal(args),
    treeNode: (args) => tree.node(args),
  };
}
