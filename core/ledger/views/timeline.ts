import type { Distribution } from './histogram.ts';
import { rememberLast } from './last-result.ts';
import type { LogIndex } from './log-index.ts';
import {
  windowOf,
  type QueryArgs,
  type QueryResult,
  type TimelineFilter,
  type TimelineRow,
  type TimelineRows,
} from './queries.ts';
import type { TextSearch } from './text-search.ts';

const SHORTEST_RUN = 3;
const RUN_MS = 1500;

const HIDDEN = 0;
const MATCH = 1;
const CONTEXT = 2;

type Criteria = Omit<TimelineFilter, 'grouped' | 'opened'>;

interface Selection {
  /** HIDDEN, MATCH or CONTEXT for each entry. */
  shown: Uint8Array;
  matching: number;
  hiddenBy: TimelineRows['hiddenBy'];
}

interface Layout {
  /** A logIndex for each row; for a group's heading, the complement (~) of its first. */
  rows: number[];
  /** By first entry. */
  groupSizes: Map<number, number>;
  /** For each entry, the first entry of its group, or -1. */
  groupOf: Int32Array;
}

export interface TimelineSources {
  index: LogIndex;
  search: TextSearch;
  distribution: () => Distribution;
  accountFlags: (accountId: string) => Uint8Array;
}

const FLAGGED = Uint8Array.of(0, 1);

/** Hides each entry whose value is not flagged in `passing`, and says how many those are. */
function hideOthers(shown: Uint8Array, values: Uint8Array, passing: Uint8Array): number {
  let hidden = 0;
  for (let i = 0; i < shown.length; i++) {
    if (passing[values[i] ?? 0]) continue;
    shown[i] = HIDDEN;
    hidden++;
  }
  return hidden;
}

export class Timeline {
  private readonly sources: TimelineSources;
  private readonly selected = rememberLast((criteria: Criteria) => this.select(criteria));
  private readonly laidOut = rememberLast((filter: TimelineFilter) => this.layOut(filter));

  constructor(sources: TimelineSources) {
    this.sources = sources;
  }

  rows({ filter, ...window }: QueryArgs<'timeline'>): TimelineRows {
    const { shown, matching, hiddenBy } = this.selection(filter);
    const { rows, groupSizes, groupOf } = this.laidOut(filter);
    const { index, search } = this.sources;
    const toRow = (row: number): TimelineRow[] => {
      const logIndex = row < 0 ? ~row : row;
      const entry = index.log.entries[logIndex];
      if (!entry) return [];
      const base = index.row(entry);
      const isContext = shown[logIndex] === CONTEXT;
      const inText = isContext || base.text.slice(0, 60).toLowerCase().includes(filter.text.toLowerCase());
      const group =
        row < 0 ? { size: groupSizes.get(logIndex) ?? 0, open: filter.opened.includes(logIndex) } : null;
      return [
        {
          ...base,
          group,
          inGroup: row >= 0 && groupOf[logIndex] !== -1,
          isContext,
          foundIn: inText ? null : search.snippet(logIndex, filter.text),
        },
      ];
    };
    const cut = windowOf(rows, window, toRow);
    return { ...cut, rows: cut.rows.flat(), matching, hiddenBy };
  }

  entries({ filter, ...window }: QueryArgs<'timelineEntries'>): QueryResult<'timelineEntries'> {
    const { index } = this.sources;
    const { rows } = this.laidOut({ ...filter, grouped: false, opened: [] });
    return windowOf(rows, window, (logIndex) => {
      const { time = null, raw } = index.log.entries[logIndex] ?? {};
      return { logIndex, time, entry: index.masked(logIndex, raw) };
    });
  }

  position({ filter, logIndex }: QueryArgs<'timelinePosition'>): QueryResult<'timelinePosition'> {
    if (!this.selection(filter).shown[logIndex]) return null;
    const { rows, groupOf } = this.laidOut(filter);
    const group = groupOf[logIndex] ?? -1;
    if (group === -1 || filter.opened.includes(group))
      return { position: rows.indexOf(logIndex), group: null };
    return {
      position: this.laidOut({ ...filter, opened: [...filter.opened, group] }).rows.indexOf(logIndex),
      group,
    };
  }

  step({ filter, from, direction, to }: QueryArgs<'timelineStep'>): number | null {
    const { shown } = this.selection(filter);
    const errors = this.sources.index.errorFlags();
    const { length } = shown;
    const start = from ?? (direction === 1 ? -1 : length);
    for (let steps = 1; steps <= length; steps++) {
      const at = (start + direction * steps + length) % length;
      if (to === 'match' ? shown[at] === MATCH : shown[at] && errors[at]) return at;
    }
    return null;
  }

  private selection({
    types,
    accountId,
    text,
    buckets,
    errorsOnly,
    only,
    context,
  }: TimelineFilter): Selection {
    return this.selected({ types, accountId, text, buckets, errorsOnly, only, context });
  }

  private select({ types, accountId, text, buckets, errorsOnly, only, context }: Criteria): Selection {
    const { index, search, distribution, accountFlags } = this.sources;
    const { histogram, bucketOf, typeOf } = distribution();
    const shown = new Uint8Array(index.log.entries.length).fill(MATCH);
    const hiddenBy: Selection['hiddenBy'] = {};
    const keep = (name: keyof Selection['hiddenBy'], values: Uint8Array, passing = FLAGGED): void =>
      void (hiddenBy[name] = hideOthers(shown, values, passing));

    if (types.length > 0)
      keep(
        'types',
        typeOf,
        Uint8Array.from(histogram.types, ({ type }) => Number(types.includes(type))),
      );
    if (buckets)
      keep(
        'time',
        bucketOf,
        Uint8Array.from(histogram.buckets, (_, i) => Number(i >= buckets[0] && i <= buckets[1])),
      );
    if (accountId !== null) keep('account', accountFlags(accountId));
    if (errorsOnly) keep('errors', index.errorFlags());
    if (only) {
      const marked = new Uint8Array(shown.length);
      for (const logIndex of only) marked[logIndex] = 1;
      keep('bookmarks', marked);
    }
    if (text !== '') keep('text', search.matchFlags(text));

    let matching = 0;
    const reach = text === '' ? 0 : context;
    for (let i = 0; i < shown.length; i++) {
      if (shown[i] !== MATCH) continue;
      matching++;
      for (let near = i - reach; near <= i + reach; near++) if (shown[near] === HIDDEN) shown[near] = CONTEXT;
    }
    return { shown, matching, hiddenBy };
  }

  private layOut(filter: TimelineFilter): Layout {
    const { shown } = this.selection(filter);
    const { entries } = this.sources.index.log;
    const errors = this.sources.index.errorFlags();
    const layout: Layout = {
      rows: [],
      groupSizes: new Map(),
      groupOf: new Int32Array(entries.length).fill(-1),
    };
    // A match or a bookmark folded into a group would be lost from sight.
    const mayGroup = filter.grouped && filter.text === '' && filter.only === null;
    const opened = new Set(filter.opened);
    const groupable = (i: number): boolean =>
      mayGroup && shown[i] === MATCH && !errors[i] && entries[i]?.level !== 'error';

    for (let first = 0; first < entries.length; first++) {
      if (!shown[first]) continue;
      const { type, time = null } = entries[first] ?? {};
      let end = first + 1;
      if (time !== null && groupable(first)) {
        while (
          groupable(end) &&
          entries[end]?.type === type &&
          (entries[end]?.time ?? Infinity) - time <= RUN_MS
        )
          end++;
      }
      if (end - first < SHORTEST_RUN) {
        layout.rows.push(first);
        continue;
      }
      layout.rows.push(~first);
      layout.groupSizes.set(first, end - first);
      layout.groupOf.fill(first, first, end);
      if (opened.has(first)) for (let i = first; i < end; i++) layout.rows.push(i);
      first = end - 1;
    }
    return layout;
  }
}
