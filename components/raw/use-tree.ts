import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';
import type { NodePath, QueryResult, TreeRow, TreeState } from '../../core/ledger/views/queries.ts';
import { askLog, useLogQuery, useRows, type RowsQuery } from '../entries/use-log-query.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import type { ListHandle } from '../ui/list-handle.ts';

interface Tree {
  text: Ref<string>;
  depth: Ref<number>;
  query: RowsQuery<QueryResult<'tree'>>;
  cursor: Ref<number | null>;
  selected: ComputedRef<TreeRow | undefined>;
  /** "3 of 12", or why there is no such count. */
  matchLabel: ComputedRef<string>;
  hasMatches: ComputedRef<boolean>;
  setOpen(row: TreeRow, open: boolean): void;
  expandTo(depth: number): void;
  stepMatch(direction: 1 | -1): void;
  reveal(path: NodePath, withFocus?: boolean): Promise<void>;
}

export function useTree(list: () => ListHandle | null): Tree {
  const navigation = useNavigationStore();
  const text = ref('');
  const depth = ref(0);
  const toggled = ref<Record<string, boolean>>({});
  const cursor = ref<number | null>(null);
  const matchNumber = ref(0);
  const needle = computed(() => text.value.trim());
  const state = computed((): TreeState => ({
    depth: depth.value,
    toggled: toggled.value,
    text: needle.value,
    accountId: navigation.account?.id ?? null,
  }));
  const query = useRows('tree', () => ({ state: state.value }));
  const match = useLogQuery('treeMatch', () =>
    needle.value === '' ? null : { text: needle.value, number: matchNumber.value },
  ).result;
  let latestReveal = 0;

  async function reveal(path: NodePath, withFocus = false): Promise<void> {
    const request = ++latestReveal;
    const place = await askLog('treeReveal', { state: state.value, path }).catch(() => null);
    if (!place) query.failed.value = true;
    if (!place || request !== latestReveal) return;
    toggled.value = { ...toggled.value, ...Object.fromEntries(place.open.map((id) => [id, true])) };
    list()?.reveal(place.position, withFocus);
  }

  watch(needle, () => (matchNumber.value = 0), { flush: 'sync' });
  watch(match, (found) => void (found?.path && reveal(found.path)));

  return {
    text,
    depth,
    query,
    cursor,
    selected: computed(
      () => query.result.value?.rows[(cursor.value ?? -Infinity) - query.result.value.offset],
    ),
    hasMatches: computed(() => Boolean(match.value?.count)),
    matchLabel: computed(() => {
      if (!match.value) return '';
      const { count, capped } = match.value;
      return count === 0
        ? 'No match'
        : `Match ${matchNumber.value + 1} of ${count}${capped ? ' or more; narrow the search to reach the rest' : ''}`;
    }),
    setOpen({ id, kind }, open) {
      if (kind === 'range' || kind === 'branch') toggled.value = { ...toggled.value, [id]: open };
    },
    expandTo(levels) {
      depth.value = levels;
      // The ranges of a long log stay as they are.
      toggled.value = Object.fromEntries(Object.entries(toggled.value).filter(([id]) => id.startsWith('r')));
      cursor.value = null;
    },
    stepMatch(direction) {
      const { count = 0, path = null } = match.value ?? {};
      if (count > 1) matchNumber.value = (matchNumber.value + direction + count) % count;
      else if (path) void reveal(path);
    },
    reveal,
  };
}
