<script setup lang="ts">
import { PART_POINTS, type Quality, type QualityCheck } from '../../core/ledger/log/quality.ts';
import type { Tone } from '../ui/tone.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiCard from '../ui/UiCard.vue';
import UiDisclosure from '../ui/UiDisclosure.vue';

const TONES: Readonly<Record<Quality['grade'], Tone>> = {
  Excellent: 'good',
  Good: 'good',
  Fair: 'warning',
  Poor: 'critical',
};

defineProps<{ quality: Quality }>();

function answer({ met }: QualityCheck): string {
  return met === null ? 'Does not apply' : met === 1 ? 'Yes' : met === 0 ? 'No' : 'Partly';
}
</script>

<template>
  <UiCard title="Log quality">
    <template #aside>
      <UiBadge :tone="TONES[quality.grade]">{{ quality.score }} · {{ quality.grade }}</UiBadge>
    </template>
    <div class="stack tight">
      <p class="muted small">How much this log can tell, not how healthy the wallet is.</p>
      <ul class="parts">
        <li v-for="part in quality.parts" :key="part.name">
          <span>{{ part.name }}</span>
          <span class="bar" aria-hidden="true"
            ><span :style="{ width: `${((part.points ?? 0) / PART_POINTS) * 100}%` }"
          /></span>
          <span class="muted small points">{{
            part.points === null ? 'Not rated' : `${part.points} of ${PART_POINTS}`
          }}</span>
        </li>
      </ul>
      <UiDisclosure label="What was checked">
        <ul class="small">
          <li v-for="check in quality.parts.flatMap((part) => part.checks)" :key="check.label" class="row">
            <span class="grow">{{ check.label }}</span>
            <span class="muted">{{ answer(check) }}</span>
          </li>
        </ul>
      </UiDisclosure>
    </div>
  </UiCard>
</template>

<style scoped>
.parts {
  display: grid;
  grid-template-columns: auto minmax(12px, 1fr) max-content;
  align-items: center;
  gap: var(--space-1) var(--space-3);
}
.parts li {
  display: grid;
  grid-column: 1 / -1;
  grid-template-columns: subgrid;
  align-items: center;
}
.bar {
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--line);
}
.bar span {
  display: block;
  height: 100%;
  background: var(--accent-solid);
}
.points {
  text-align: right;
}
</style>
