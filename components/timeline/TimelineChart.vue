<script setup lang="ts">
import { computed, ref, useTemplateRef } from 'vue';
import { BUCKETS, type Histogram } from '../../core/ledger/views/queries.ts';
import { formatClock, formatCount, formatInstant, plural } from '../../core/text.ts';
import { colorOfType } from '../entries/type-colors.ts';
import TypeTag from '../entries/TypeTag.vue';

const HEIGHT = 100;
const TOOLTIP_TYPES = 5;

const { histogram, litTypes } = defineProps<{
  histogram: Histogram;
  /** Empty lights them all. */ litTypes: readonly string[];
}>();
const range = defineModel<[number, number] | null>({ required: true });

const plot = useTemplateRef<HTMLElement>('plot');
const pointed = ref<number | null>(null);
const anchor = ref<number | null>(null);
const sum = (counts: readonly number[]): number => counts.reduce((total, count) => total + count, 0);

/** One path for each type, not thousands of rectangles. */
const layers = computed(() => {
  const totals = histogram.buckets.map(({ counts }) => sum(counts));
  const tallest = Math.max(1, ...totals);
  // A bucket with a single entry has to stay visible beside one with thousands.
  const heights = totals.map((total) => Math.max(5, (total / tallest) * HEIGHT));
  const tops = totals.map(() => HEIGHT);
  return histogram.types.map(({ type }, slot) => {
    const bars = histogram.buckets.map(({ counts }, i) => {
      const height = ((counts[slot] ?? 0) / (totals[i] || 1)) * (heights[i] ?? 0);
      tops[i] = (tops[i] ?? 0) - height;
      return height === 0 ? '' : `M${i + 0.08} ${tops[i]}h.84v${height}h-.84z`;
    });
    return { type, path: bars.join('') };
  });
});

const selection = computed((): [number, number] | null =>
  anchor.value === null || pointed.value === null
    ? range.value
    : [Math.min(anchor.value, pointed.value), Math.max(anchor.value, pointed.value)],
);

const tooltip = computed(() => {
  const bucket = histogram.buckets[pointed.value ?? -1];
  if (!bucket) return null;
  const types = histogram.types
    .map(({ type }, slot) => ({ type, count: bucket.counts[slot] ?? 0 }))
    .filter(({ count }) => count > 0);
  const start = histogram.byTime
    ? `${formatInstant(bucket.start)} UTC`
    : `From entry ${Math.ceil(bucket.start)}`;
  const heading = `${start}: ${plural(sum(bucket.counts), 'entry', 'entries')}${bucket.errors > 0 ? `, ${plural(bucket.errors, 'error')}` : ''}`;
  return { heading, types: types.sort((a, b) => b.count - a.count).slice(0, TOOLTIP_TYPES) };
});

const clamp = (bucket: number): number => Math.max(0, Math.min(BUCKETS - 1, bucket));
const percent = (buckets: number): string => `${(buckets / BUCKETS) * 100}%`;

function point({ clientX }: PointerEvent): void {
  const { left = 0, width = 1 } = plot.value?.getBoundingClientRect() ?? {};
  pointed.value = clamp(Math.floor(((clientX - left) / width) * BUCKETS));
}

function startDrag(event: PointerEvent): void {
  plot.value?.setPointerCapture(event.pointerId);
  point(event);
  anchor.value = pointed.value;
}

function finishSelection(): void {
  if (anchor.value !== null) range.value = selection.value;
  anchor.value = null;
}

function onKey(event: KeyboardEvent): void {
  const at = pointed.value ?? 0;
  const moves: Record<string, number | undefined> = {
    ArrowLeft: at - 1,
    ArrowRight: at + 1,
    Home: 0,
    End: BUCKETS - 1,
  };
  const target = moves[event.key];
  if (target !== undefined) {
    anchor.value = event.shiftKey ? (anchor.value ?? at) : null;
    pointed.value = clamp(target);
    if (event.shiftKey) range.value = selection.value;
  } else if (event.key === 'Enter') range.value = anchor.value === null ? [at, at] : selection.value;
  else return;
  event.preventDefault();
}
</script>

<template>
  <div class="chart">
    <div
      ref="plot"
      class="plot"
      role="slider"
      tabindex="0"
      aria-label="Entries over time. Arrow keys move, and with Shift select a range."
      aria-valuemin="1"
      :aria-valuemax="BUCKETS"
      :aria-valuenow="(pointed ?? 0) + 1"
      :aria-valuetext="tooltip?.heading"
      @pointerdown="startDrag"
      @pointermove="point"
      @pointerup="finishSelection"
      @pointerleave="pointed = null"
      @focus="pointed ??= 0"
      @blur="pointed = anchor = null"
      @keydown="onKey"
    >
      <div
        v-if="selection"
        class="selection"
        :style="{ left: percent(selection[0]), width: percent(selection[1] - selection[0] + 1) }"
      />
      <div v-if="pointed !== null" class="pointer" :style="{ left: percent(pointed), width: percent(1) }" />
      <template v-for="({ errors }, i) in histogram.buckets" :key="i">
        <span v-if="errors > 0" class="dot" :style="{ left: percent(i + 0.5) }" />
      </template>
      <svg :viewBox="`0 0 ${BUCKETS} ${HEIGHT}`" preserveAspectRatio="none" aria-hidden="true">
        <path
          v-for="{ type, path } in layers"
          :key="type"
          :d="path"
          :fill="colorOfType(type)"
          :opacity="litTypes.length === 0 || litTypes.includes(type) ? 1 : 0.15"
        />
      </svg>
    </div>
    <p class="axis muted small">
      <span>{{ histogram.byTime ? formatClock(histogram.buckets[0]?.start ?? 0) : 'First entry' }}</span>
      <span class="key"><span class="dot" />errors</span>
      <span>{{ histogram.byTime ? formatClock(histogram.end) : 'Last entry' }}</span>
    </p>
    <div
      v-if="tooltip"
      :class="['tooltip small', (pointed ?? 0) < BUCKETS / 2 ? 'left' : 'right']"
      role="tooltip"
    >
      <strong>{{ tooltip.heading }}</strong>
      <p v-for="{ type, count } in tooltip.types" :key="type" class="row">
        <TypeTag class="grow" :type="type" />{{ formatCount(count) }}
      </p>
    </div>
  </div>
</template>

<style scoped>
.chart,
.plot {
  position: relative;
}
.plot {
  padding-top: 10px;
  border-bottom: 1px solid var(--line-strong);
  cursor: crosshair;
  touch-action: pan-y;
  user-select: none;
}
svg {
  position: relative;
  display: block;
  width: 100%;
  height: clamp(40px, 7vh, 90px);
}
.selection,
.pointer {
  position: absolute;
  inset-block: 0;
  background: color-mix(in srgb, var(--text) 10%, transparent);
}
.selection {
  border-inline: 1px solid var(--accent);
  background: color-mix(in srgb, var(--accent) 18%, transparent);
}
.dot {
  display: inline-block;
  width: 6px;
  height: 6px;
  border-radius: 50%;
  background: var(--critical);
}
.plot .dot {
  position: absolute;
  top: 1px;
  translate: -50%;
}
.axis {
  display: flex;
  justify-content: space-between;
  white-space: nowrap;
}
.key {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
}
.tooltip {
  position: absolute;
  top: 100%;
  z-index: 3;
  max-width: 100%;
  padding: 6px 10px;
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-small);
  background: var(--surface);
  box-shadow: 0 4px 14px rgb(0 0 0 / 18%);
  pointer-events: none;
}
.right {
  right: 0;
}
@media (max-width: 319px) {
  .key {
    display: none;
  }
}
</style>
