<script setup lang="ts">
import { computed } from 'vue';
import { CATEGORY_LABEL, type Finding } from '../../core/finding.ts';
import { findingLabel } from '../../core/reports/status-lines.ts';
import { formatClock, formatCount } from '../../core/text.ts';
import { lookOf } from '../ui/tone.ts';
import UiBadge from '../ui/UiBadge.vue';

const { finding } = defineProps<{ finding: Finding }>();
const look = computed(() => lookOf(finding));
const details = computed(() =>
  [
    findingLabel(finding),
    finding.category && CATEGORY_LABEL[finding.category],
    finding.timing && formatClock(finding.timing.firstTime),
  ]
    .filter(Boolean)
    .join(' · '),
);
</script>

<template>
  <span :class="['line', `tone-${look.tone}`]">
    <component :is="look.icon" class="icon" aria-hidden="true" />
    <span class="grow">
      <span class="title">{{ finding.title }}</span>
      <span class="one-line muted small">{{ details }}</span>
    </span>
    <UiBadge v-if="finding.count > 1" class="repeats" :title="`Happened ${formatCount(finding.count)} times`"
      >×{{ formatCount(finding.count) }}</UiBadge
    >
  </span>
</template>

<style scoped>
.line {
  display: flex;
  flex: 1;
  align-items: flex-start;
  gap: var(--space-2);
  min-width: 0;
}
.icon {
  margin-top: 1px;
  color: var(--tone);
}
.title {
  display: -webkit-box;
  overflow: hidden;
  font-weight: 550;
  line-height: 1.35;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}
</style>
