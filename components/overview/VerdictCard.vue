<script setup lang="ts">
import { computed } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { CATEGORY_LABEL, type Finding } from '../../core/finding.ts';
import { findingLabel } from '../../core/reports/status-lines.ts';
import { plural } from '../../core/text.ts';
import SummaryActions from '../reply/SummaryActions.vue';
import { lookOf } from '../ui/tone.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiDisclosure from '../ui/UiDisclosure.vue';
import EvidenceList from './EvidenceList.vue';
import FindingAdvice from './FindingAdvice.vue';

const { summary, verdict } = defineProps<{ summary: CaseSummary; verdict: Finding }>();
const look = computed(() => lookOf(verdict));
</script>

<template>
  <section :class="['verdict stack', `tone-${look.tone}`]" aria-label="Verdict">
    <div class="stack tight">
      <p class="row wrap small muted">
        <UiBadge :tone="look.tone" :icon="look.icon">{{ findingLabel(verdict) }}</UiBadge>
        <span>{{
          [
            verdict.category && CATEGORY_LABEL[verdict.category],
            verdict.count > 1 && plural(verdict.count, 'time'),
          ]
            .filter(Boolean)
            .join(' · ')
        }}</span>
      </p>
      <h2>{{ verdict.title }}</h2>
      <FindingAdvice :finding="verdict" />
    </div>
    <div>
      <SummaryActions :summary="summary" />
      <UiDisclosure
        v-if="verdict.evidence.length > 0"
        :label="`Evidence: ${plural(verdict.logIndexes.length, 'entry', 'entries')}`"
      >
        <EvidenceList :evidence="verdict.evidence" />
      </UiDisclosure>
    </div>
  </section>
</template>

<style scoped>
.verdict {
  padding: var(--space-4) var(--space-4) var(--space-3);
  border: 1px solid color-mix(in srgb, var(--tone) 35%, var(--line));
  border-radius: var(--radius);
  background: var(--surface);
}
h2 {
  font-size: var(--text-large);
  font-weight: 650;
  line-height: 1.3;
}
</style>
