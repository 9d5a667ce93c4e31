<script setup lang="ts" generic="Row">
import { useEventListener, useResizeObserver } from '@vueuse/core';
import { computed, nextTick, ref, useId, useTemplateRef, watch } from 'vue';
import type { Rows } from '../../core/ledger/views/queries.ts';
import { rowsToDraw, rowTop, scrollTopFor, trackHeight, type RowRange } from './list-geometry.ts';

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
const emit = defineEmits<{ scrolled: [drawn: RowRange]; activate: [row: Row] }>();

const id = useId();
const scroller = useTemplateRef<HTMLElement>('scroller');
const scrollTop = ref(0);
const viewHeight = ref(0);
const size = computed(() => ({ total: rows.total, rowHeight, viewHeight: viewHeight.value }));
const drawn = computed(() => rowsToDraw(size.value, scrollTop.value));
const rowAt = (position: number): Row | undefined => rows.rows[position - rows.offset];
const items = computed(() => {
  const { first, end } = drawn.value;
  return Array.from({ length: end - first }, (_, i) => ({
    index: first + i,
    start: rowTop(size.value, scrollTop.value, first + i),
    row: rowAt(first + i),
  }));
});
const cursorId = computed(() =>
  items.value.some(({ index, row }) => row && index === cursor.value) ? `${id}-${cursor.value}` : undefined,
);

watch(drawn, (range) => emit('scrolled', range));

function measure(): void {
  scrollTop.value = scroller.value?.scrollTop ?? 0;
  viewHeight.value = scroller.value?.clientHeight ?? 0;
}

// Before the frame, which would otherwise have to make the rows as well as paint them.
watch(() => rows.total > 0, measure, { flush: 'post' });

function keepInView(position: number, centred: boolean): void {
  measure();
  const wanted = scrollTopFor(size.value, scrollTop.value, position, centred);
  if (wanted !== scrollTop.value) scroller.value?.scrollTo(0, wanted);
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
useResizeObserver(scroller, () => {
  measure();
  void showPinned();
});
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
  const at = cursor.value ?? drawn.value.first - 1;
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
    @scroll.passive="measure"
  >
    <div class="track" role="presentation" :style="{ height: `${trackHeight(size)}px` }">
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
  overflow: clip;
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
