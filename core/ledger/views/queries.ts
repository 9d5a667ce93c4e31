/** What a view can ask of a log. Filters run over all rows; only then is a window cut. */
import type { NetworkCall } from '../log/network.ts';

export interface Window {
  offset: number;
  limit: number;
}

export interface Rows<Row> {
  total: number;
  offset: number;
  rows: Row[];
}

/** `error`: evidence of an issue. `noted`: evidence of something overcome, routine or merely worth knowing. */
export type Mark = 'error' | 'noted' | null;

export interface EntryRow {
  logIndex: number;
  time: number | null;
  type: string;
  text: string;
  mark: Mark;
}

export interface EntryDetail extends EntryRow {
  level: string;
  json: string;
  /** The entry was too large to show whole. */
  clipped: boolean;
  findingIds: string[];
  accountIds: string[];
}

export interface Bucket {
  start: number;
  /** The counts of `Histogram.types`, in that order. */
  counts: number[];
  errors: number;
  findingIds: string[];
}

export interface Histogram {
  /** False for a log without times, whose buckets are ranges of entries. */
  byTime: boolean;
  /** The commonest first. */
  types: { type: string; count: number }[];
  buckets: Bucket[];
  end: number;
}

export interface TimelineFilter {
  types: string[];
  accountId: string | null;
  text: string;
  /** First and last bucket. */
  buckets: [number, number] | null;
  errorsOnly: boolean;
  /** Only these entries: the bookmarks. */
  only: number[] | null;
  /** Entries to show on each side of a text match. */
  context: number;
  grouped: boolean;
  /** Groups that are open, by their first entry. */
  opened: number[];
}

export const NO_TIMELINE_FILTER: Readonly<TimelineFilter> = {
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

export interface TimelineRow extends EntryRow {
  /** A group's heading, which stands for this many entries. */
  group: { size: number; open: boolean } | null;
  inGroup: boolean;
  /** Shown only because it is near a match. */
  isContext: boolean;
  /** Where the text was found, if not in the message. */
  foundIn: string | null;
}

export interface TimelineRows extends Rows<TimelineRow> {
  matching: number;
  /** How many entries each active filter would hide on its own. */
  hiddenBy: Partial<Record<'types' | 'account' | 'text' | 'time' | 'errors' | 'bookmarks', number>>;
}

export type Failure = 'client' | 'server' | 'no-answer';

export interface NetworkFilter {
  failure: Failure | 'any' | null;
  host: string | null;
  accountId: string | null;
  text: string;
}

export const NO_NETWORK_FILTER: Readonly<NetworkFilter> = {
  failure: null,
  host: null,
  accountId: null,
  text: '',
};

export interface NetworkRow extends Omit<NetworkCall, 'detail'> {
  logIndex: number;
  time: number | null;
  host: string;
  failure: Failure | null;
}

export interface HostSummary extends Record<Failure, number> {
  host: string;
  calls: number;
}

export interface NetworkRows extends Rows<NetworkRow> {
  all: number;
  failures: Record<Failure, number>;
  /** Most failures first. */
  hosts: HostSummary[];
}

export interface ApduFilter {
  refusedOnly: boolean;
  /** The key of one kind of refusal. */
  refusal: string | null;
  accountId: string | null;
}

export const NO_APDU_FILTER: Readonly<ApduFilter> = { refusedOnly: false, refusal: null, accountId: null };

export interface ApduRow {
  commandIndex: number;
  replyIndex: number | null;
  time: number | null;
  name: string;
  app: string;
  statusWord: string | null;
  refused: boolean;
  meaning: string;
  findingId: string | null;
  command: string;
  reply: string;
}

export interface ApduRows extends Rows<ApduRow> {
  all: number;
  refusals: { key: string; statusWord: string | null; app: string; meaning: string; count: number }[];
}

/** A node's place in the tree: its entry, then its position in each parent. It holds no text from the file. */
export type NodePath = number[];

export interface TreeState {
  /** Levels that are open unless toggled. */
  depth: number;
  /** By node id, those opened or closed by hand. */
  toggled: Record<string, boolean>;
  text: string;
  accountId: string | null;
}

export interface TreeRow {
  id: string;
  /** Empty for a range of entries. */
  path: NodePath;
  level: number;
  label: string;
  value: string;
  kind: 'range' | 'branch' | 'string' | 'literal';
  open: boolean;
  dimmed: boolean;
}

export interface RelatedRow extends EntryRow {
  relation: 'network' | 'device' | 'sync' | 'error';
}

/** Each query's arguments and answer. */
export interface LogQueries {
  entry(args: { logIndex: number }): EntryDetail | null;
  /** To be repeated until it answers true. A search works without it, but the first one waits. */
  prepareSearch(args: object): boolean;
  /** The same for what each view shows first. */
  prepareViews(args: object): boolean;
  histogram(args: object): Histogram;
  surroundings(args: { logIndex: number; findingId: string }): {
    entry: EntryRow | null;
    before: EntryRow[];
    related: RelatedRow[];
    moreRelated: number;
  };
  timeline(args: { filter: TimelineFilter } & Window): TimelineRows;
  /** The entries themselves, masked, for an export. */
  timelineEntries(
    args: { filter: TimelineFilter } & Window,
  ): Rows<{ logIndex: number; time: number | null; entry: unknown }>;
  /** `group` has to be opened first. Null when the filter hides the entry. */
  timelinePosition(args: {
    filter: TimelineFilter;
    logIndex: number;
  }): { position: number; group: number | null } | null;
  /** The next error or text match that the filter shows, wrapping around. */
  timelineStep(args: {
    filter: TimelineFilter;
    from: number | null;
    direction: 1 | -1;
    to: 'error' | 'match';
  }): number | null;
  network(args: { filter: NetworkFilter } & Window): NetworkRows;
  apdu(args: { filter: ApduFilter } & Window): ApduRows;
  tree(args: { state: TreeState } & Window): Rows<TreeRow>;
  treeMatch(args: { text: string; number: number }): {
    count: number;
    capped: boolean;
    path: NodePath | null;
  };
  /** `open` lists the nodes to open first; the position holds once they are. */
  treeReveal(args: { state: TreeState; path: NodePath }): { open: string[]; position: number };
  /** A null `limit` gives the whole value, for the clipboard. */
  treeNode(args: {
    path: NodePath;
    limit: number | null;
  }): { path: string; value: string; clipped: boolean } | null;
}

export type Preparation = 'prepareSearch' | 'prepareViews';
export type QueryName = keyof LogQueries;
export type QueryArgs<Name extends QueryName> = Parameters<LogQueries[Name]>[0];
export type QueryResult<Name extends QueryName> = ReturnType<LogQueries[Name]>;

export const BUCKETS = 80;
export const TREE_MATCH_LIMIT = 5000;

export function windowOf<Item, Row>(
  items: readonly Item[],
  { offset, limit }: Window,
  toRow: (item: Item) => Row,
): Rows<Row> {
  return { total: items.length, offset, rows: items.slice(offset, offset + limit).map(toRow) };
}
