<script setup lang="ts">
import { ChartColumn } from '@lucide/vue';
import { computed, watchEffect } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import type { Finding } from '../../core/finding.ts';
import { flowName, timingLine } from '../../core/reports/status-lines.ts';
import { plural } from '../../core/text.ts';
import AccountLinks from '../accounts/AccountLinks.vue';
import { useNavigationStore } from '../stores/navigation.ts';
import UiButton from '../ui/UiButton.vue';
import UiCopyButton from '../ui/UiCopyButton.vue';
import EvidenceList from './EvidenceList.vue';
import FindingAdvice from './FindingAdvice.vue';
import FindingHeading from './FindingHeading.vue';
import FlowSteps from './FlowSteps.vue';
import IssueContext from './IssueContext.vue';

const { finding, summary } = defineProps<{ finding: Finding; summary: CaseSummary }>();
const navigation = useNavigationStore();
const flow = computed(() => summary.log?.flows.findLast(({ findingId }) => findingId === finding.id));

watchEffect(() => {
  const lead = finding.evidence.find(({ logIndex }) => logIndex === finding.leadIndex) ?? finding.evidence[0];
  if (lead) navigation.moment = lead;
});
</script>

<template>
  <div class="stack sections">
    <div class="stack tight">
      <FindingHeading :finding="finding" />
      <p v-if="finding.timing" class="muted small">{{ timingLine(finding.timing, finding.count) }}</p>
      <FindingAdvice :finding="finding" />
      <div v-if="finding.leadIndex !== null">
        <UiButton variant="primary" :icon="ChartColumn" @click="navigation.showEntry(finding.leadIndex)"
          >Show in Timeline</UiButton
        >
      </div>
    </div>
    <section v-if="finding.customerText && finding.standing !== 'routine'" class="stack tight">
      <h3>For the customer</h3>
      <p class="sunken code">{{ finding.customerText }}</p>
      <div><UiCopyButton :text="() => finding.customerText ?? ''">Copy this text</UiCopyButton></div>
    </section>
    <section v-if="finding.accountIds.length > 0" class="stack tight">
      <h3>Affected {{ finding.accountIds.length === 1 ? 'account' : 'accounts' }}</h3>
      <AccountLinks :ids="finding.accountIds" />
    </section>
    <section v-if="flow" class="stack tight">
      <h3>{{ flowName(flow) }}</h3>
      <FlowSteps :flow="flow" />
    </section>
    <section v-if="finding.evidence.length > 0" class="stack tight" aria-label="Evidence">
      <h3>Evidence</h3>
      <EvidenceList :evidence="finding.evidence" />
      <p v-if="finding.logIndexes.length > finding.evidence.length" class="muted small">
        Of {{ plural(finding.logIndexes.length, 'entry', 'entries') }} in all.
        <button type="button" class="link" @click="navigation.showEntry(finding.logIndexes.at(-1) ?? 0)">
          Show the last
        </button>
      </p>
    </section>
    <IssueContext v-if="finding.leadIndex !== null" :log-index="finding.leadIndex" :finding-id="finding.id" />
  </div>
</template>

<style scoped>
.sections {
  gap: var(--space-4);
}
</style>
