<script setup lang="ts" generic="Row">
import { useVirtualizer } from '@tanstack/vue-virtual';
import { useEventListener, useResizeObserver } from '@vueuse/core';
import { computed, nextTick, useId, useTemplateRef, watch } from 'vue';
import type { Rows } from '../../core/ledger/views/queries.ts';

const PAGE = 10;

const {
  rows,
  rowHeight,
  role = 'listbox',
  attributesOf = undefined,
} = defineProps<{
  label: string;
  /** The window that has been loaded, of the whole list. */
  rows: Rows<Row>;
  rowHeight: number;
  role?: 'listbox' | 'tree';
  attributesOf?: (row: Row) => Record<string, unknown>;
}>();
/** The position of the row that the keyboard is on. */
const cursor = defineModel<number | null>('cursor', { required: true });
const emit = defineEmits<{ scrolled: [firstVisible: number]; activate: [row: Row] }>();

const id = useId();
const scroller = useTemplateRef<HTMLElement>('scroller');
const virtualizer = useVirtualizer(
  computed(() => ({
    count: rows.total,
    getScrollElement: () => scroller.value,
    estimateSize: () => rowHeight,
    overscan: 6,
  })),
);
const rowAt = (position: number): Row | undefined => rows.rows[position - rows.offset];
const items = computed(() =>
  virtualizer.value.getVirtualItems().map(({ index, start }) => ({ index, start, row: rowAt(index) })),
);
const cursorId = computed(() =>
  items.value.some(({ index, row }) => row && index === cursor.value) ? `${id}-${cursor.value}` : undefined,
);

watch(
  () => items.value[0]?.index ?? 0,
  (first) => emit('scrolled', first),
);

function keepInView(position: number, centred: boolean): void {
  const element = scroller.value;
  if (!element) return;
  const top = position * rowHeight;
  const lowest = top + rowHeight - element.clientHeight;
  if (element.scrollTop <= top && element.scrollTop >= lowest) return;
  element.scrollTop = centred ? (top + lowest) / 2 : element.scrollTop > top ? top : lowest;
}

// After a jump the list may still grow, and the space around it change. Its row is kept in sight
// through both, until the agent moves on.
let pinned: number | null = null;
let takesFocus = false;
async function showPinned(): Promise<void> {
  await nextTick();
  if (pinned === null || pinned !== cursor.value || pinned >= rows.total) return;
  keepInView(pinned, true);
  if (takesFocus) scroller.value?.focus();
  takesFocus = false;
}
watch(() => rows.total, showPinned);
useResizeObserver(scroller, () => void showPinned());
useEventListener(scroller, ['wheel', 'pointerdown', 'keydown'], () => (pinned = null), { passive: true });

function reveal(position: number, withFocus = false): void {
  takesFocus = withFocus;
  cursor.value = pinned = position;
  void showPinned();
}

function activate(position: number): void {
  cursor.value = position;
  const row = rowAt(position);
  if (row) emit('activate', row);
}

function onKey(event: KeyboardEvent): void {
  const at = cursor.value ?? (items.value[0]?.index ?? 0) - 1;
  const moves: Record<string, number | undefined> = {
    ArrowDown: at + 1,
    ArrowUp: at - 1,
    PageDown: at + PAGE,
    PageUp: at - PAGE,
    Home: 0,
    End: rows.total - 1,
  };
  const target = moves[event.key];
  if (target !== undefined) {
    const position = Math.max(0, Math.min(rows.total - 1, target));
    cursor.value = position;
    keepInView(position, false);
  } else if (event.key === 'Enter' || event.key === ' ') activate(at);
  else return;
  event.preventDefault();
}

defineExpose({
  reveal,
  toTop: (): void => scroller.value?.scrollTo(0, 0),
});
</script>

<template>
  <div
    v-show="rows.total > 0"
    ref="scroller"
    class="scroller"
    :role="role"
    tabindex="0"
    :aria-label="label"
    :aria-activedescendant="cursorId"
    @keydown="onKey"
  >
    <div class="track" role="presentation" :style="{ height: `${rows.total * rowHeight}px` }">
      <template v-for="{ index, start, row } in items" :key="index">
        <div
          v-if="row"
          :id="`${id}-${index}`"
          class="item"
          :role="role === 'tree' ? 'treeitem' : 'option'"
          :aria-selected="index === cursor"
          v-bind="attributesOf?.(row) ?? { 'aria-posinset': index + 1, 'aria-setsize': rows.total }"
          :style="{ height: `${rowHeight}px`, top: `${start}px` }"
          @click="activate(index)"
        >
          <slot :row="row" />
        </div>
      </template>
    </div>
  </div>
</template>

<style scoped>
.scroller {
  flex: 1 0 160px;
  overflow: hidden auto;
  overflow-anchor: none;
  outline-offset: -2px;
}
.track {
  position: relative;
}
.item {
  position: absolute;
  inset-inline: 0;
  display: flex;
  align-items: center;
  gap: var(--space-2);
  padding: 0 var(--space-3);
  cursor: pointer;
}
.item[role='option'] {
  border-bottom: 1px solid var(--line);
}
.item:hover {
  background: var(--sunken);
}
.item[aria-selected='true'] {
  background: var(--accent-soft);
  box-shadow: inset 3px 0 var(--accent);
}
</style>
