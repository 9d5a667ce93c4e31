<script setup lang="ts">
import { computed } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { THEFT_KINDS, type Finding } from '../../core/finding.ts';
import { hasCustomerText } from '../../core/reports/customer-reply.ts';
import { plural } from '../../core/text.ts';
import FindingAdvice from '../issues/FindingAdvice.vue';
import FindingHeading from '../issues/FindingHeading.vue';
import SummaryActions from '../reply/SummaryActions.vue';
import { useNavigationStore } from '../stores/navigation.ts';
import { lookOf } from '../ui/tone.ts';

const { summary, verdict } = defineProps<{ summary: CaseSummary; verdict: Finding; withActions: boolean }>();
const navigation = useNavigationStore();
const look = computed(() => lookOf(verdict));
</script>

<template>
  <section :class="['verdict stack', `tone-${look.tone}`]" aria-label="Verdict">
    <div class="stack tight">
      <FindingHeading :finding="verdict" />
      <FindingAdvice :finding="verdict" />
    </div>
    <div v-if="withActions">
      <SummaryActions :summary="summary" />
      <button
        v-if="hasCustomerText(verdict)"
        type="button"
        class="link small"
        @click="navigation.showReport('customer-reply')"
      >
        Draft the reply to the customer
      </button>
      <button
        v-if="summary.log && verdict.logIndexes.length > 0"
        type="button"
        class="link small"
        @click="navigation.showFinding(verdict.id)"
      >
        See the evidence ({{ plural(verdict.logIndexes.length, 'entry', 'entries') }})
      </button>
      <button
        v-else-if="summary.accounts.some(({ stored }) => stored)"
        type="button"
        class="link small"
        @click="navigation.mode = 'Agent Insights'"
      >
        {{
          THEFT_KINDS.includes(verdict.kind)
            ? 'See the details in Agent Insights'
            : 'Compare app.json with the chain'
        }}
      </button>
    </div>
  </section>
</template>

<style scoped>
.link {
  display: block;
}
.verdict {
  padding: var(--space-4) var(--space-4) var(--space-3);
  border: 1px solid color-mix(in srgb, var(--tone) 35%, var(--line));
  border-radius: var(--radius);
  background: var(--surface);
}
</style>
