import { computed, reactive, ref, watch, type ComputedRef, type Ref } from 'vue';
import { toggled } from '../../core/collections.ts';
import type { TimelineFilter, TimelineRow, TimelineRows } from '../../core/ledger/views/queries.ts';
import { askLog, useRows, type RowsQuery } from '../entries/use-log-query.ts';
import { useCaseStore } from '../stores/case.ts';
import { shareFilter } from '../stores/filters.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import type { ListHandle } from '../ui/list-handle.ts';

const CONTEXT_LINES = 2;

interface Choices {
  types: string[];
  text: string;
  buckets: [number, number] | null;
  errorsOnly: boolean;
  bookmarksOnly: boolean;
  withContext: boolean;
  grouped: boolean;
}

interface Timeline {
  choices: Choices;
  filter: ComputedRef<TimelineFilter>;
  query: RowsQuery<TimelineRows>;
  cursor: Ref<number | null>;
  /** The entry under the cursor. */
  selected: Ref<number | null>;
  /** Says what a jump had to undo to land. */
  note: Ref<string>;
  clear(): void;
  toggleGroup(row: TimelineRow): void;
  land(logIndex: number): Promise<void>;
  step(to: 'error' | 'match', direction: 1 | -1): Promise<void>;
}

const NO_FILTERS = { text: '', buckets: null, errorsOnly: false, bookmarksOnly: false } as const;

export function useTimeline(list: () => ListHandle | null): Timeline {
  const caseStore = useCaseStore();
  const navigation = useNavigationStore();
  const choices = reactive<Choices>({ ...NO_FILTERS, types: [], withContext: false, grouped: true });
  const opened = ref<number[]>([]);
  const cursor = ref<number | null>(null);
  const selected = ref<number | null>(null);
  const note = ref('');

  const criteria = computed(() => ({
    types: choices.types,
    accountId: navigation.account?.id ?? null,
    text: choices.text.trim(),
    buckets: choices.buckets,
    errorsOnly: choices.errorsOnly,
    only: choices.bookmarksOnly ? caseStore.bookmarks : null,
    context: choices.withContext ? CONTEXT_LINES : 0,
    grouped: choices.grouped,
  }));
  const filter = computed(() => ({ ...criteria.value, opened: opened.value }));
  shareFilter('timeline', () => {
    const { types, accountId, text, buckets, errorsOnly, only } = criteria.value;
    return types.length > 0 || accountId || text || buckets || errorsOnly || only ? filter.value : null;
  });
  const query = useRows('timeline', () => ({ filter: filter.value }));

  // Positions mean nothing once the rows are different ones.
  function restart(): void {
    cursor.value = selected.value = null;
    note.value = '';
    list()?.toTop();
  }
  watch(() => JSON.stringify(criteria.value), restart, { flush: 'sync' });

  // Only the agent's own moves change the selection: a jump sets it before its rows have arrived.
  let landedAt: number | null = null;
  watch([cursor, query.result], ([position, rows]) => {
    if (position === landedAt) return;
    landedAt = null;
    selected.value =
      (position !== null && rows ? rows.rows[position - rows.offset]?.logIndex : null) ?? selected.value;
  });

  function clear(): void {
    Object.assign(choices, NO_FILTERS, { types: [] });
    navigation.focusAccount(null);
  }

  async function land(logIndex: number, withFocus = false): Promise<void> {
    let place = await askLog('timelinePosition', { filter: filter.value, logIndex });
    if (!place) {
      // The account in focus is kept if it can be.
      Object.assign(choices, NO_FILTERS, { types: [] });
      place = await askLog('timelinePosition', { filter: filter.value, logIndex });
      if (!place) navigation.focusAccount(null);
      place ??= await askLog('timelinePosition', { filter: filter.value, logIndex });
      note.value = 'Filters were cleared to show this entry.';
    }
    if (!place) return;
    if (place.group !== null) opened.value = [...opened.value, place.group];
    landedAt = place.position;
    selected.value = logIndex;
    list()?.reveal(place.position, withFocus);
  }

  async function step(to: 'error' | 'match', direction: 1 | -1): Promise<void> {
    const next = await askLog('timelineStep', { filter: filter.value, from: selected.value, direction, to });
    if (next === null) note.value = `No ${to} among the entries shown.`;
    else await land(next);
  }

  // One after another, so that each key press steps on from the last.
  let queue = Promise.resolve();
  function enqueue(work: () => Promise<void>): Promise<void> {
    return (queue = queue.then(work).catch(() => void (query.failed.value = true)));
  }

  return {
    choices,
    filter,
    query,
    cursor,
    selected,
    note,
    clear,
    toggleGroup: ({ logIndex }) => void (opened.value = toggled(opened.value, logIndex)),
    land: (logIndex) => enqueue(() => land(logIndex, true)),
    step: (to, direction) => enqueue(() => step(to, direction)),
  };
}
