import { ref, shallowRef, watch, type Ref, type ShallowRef } from 'vue';
import type { Rows } from '../../core/ledger/views/queries.ts';
import type { ListHandle } from '../ui/list-handle.ts';

interface ChosenRow<Row> {
  cursor: Ref<number | null>;
  /** Kept when the list scrolls on and its row is unloaded. */
  chosen: ShallowRef<Row | null>;
  detailOpen: Ref<boolean>;
}

/** The row under a list's cursor, forgotten when the filter changes. */
export function useChosenRow<Row>(
  rows: () => Rows<Row> | undefined,
  filter: () => unknown,
  list: () => ListHandle | null,
): ChosenRow<Row> {
  const cursor = ref<number | null>(null);
  const chosen = shallowRef<Row | null>(null) as ShallowRef<Row | null>;
  const detailOpen = ref(false);

  watch([cursor, rows], ([position, loaded]) => {
    chosen.value = position === null ? null : (loaded?.rows[position - loaded.offset] ?? chosen.value);
  });
  watch(
    () => JSON.stringify(filter()),
    () => {
      cursor.value = null;
      detailOpen.value = false;
      list()?.toTop();
    },
  );
  return { cursor, chosen, detailOpen };
}
