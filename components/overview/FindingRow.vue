<script setup lang="ts">
import { ChevronDown } from '@lucide/vue';
import { computed } from 'vue';
import { CATEGORY_LABEL, type Finding } from '../../core/finding.ts';
import { findingLabel } from '../../core/reports/status-lines.ts';
import { plural } from '../../core/text.ts';
import { lookOf } from '../ui/tone.ts';
import EvidenceList from './EvidenceList.vue';
import FindingAdvice from './FindingAdvice.vue';

const { finding } = defineProps<{ finding: Finding }>();
const look = computed(() => lookOf(finding));
const details = computed(() =>
  [
    findingLabel(finding),
    finding.category && CATEGORY_LABEL[finding.category],
    finding.count > 1 && plural(finding.count, 'time'),
  ]
    .filter(Boolean)
    .join(' · '),
);
</script>

<template>
  <details :class="`tone-${look.tone}`">
    <summary>
      <component :is="look.icon" class="icon" aria-hidden="true" />
      <span class="grow">
        <span class="title">{{ finding.title }}</span>
        <span class="muted small">{{ details }}</span>
      </span>
      <ChevronDown class="chevron muted" aria-hidden="true" />
    </summary>
    <div class="body stack tight">
      <FindingAdvice :finding="finding" />
      <EvidenceList v-if="finding.evidence.length > 0" :evidence="finding.evidence" />
    </div>
  </details>
</template>

<style scoped>
summary {
  display: flex;
  gap: var(--space-2);
  padding: var(--space-2) 0;
  cursor: pointer;
}
summary svg {
  margin-top: 2px;
}
.icon {
  color: var(--tone);
}
.title {
  display: block;
  font-weight: 550;
}
details[open] .chevron {
  rotate: 180deg;
}
.body {
  padding: 0 0 var(--space-3) var(--space-5);
}
</style>
