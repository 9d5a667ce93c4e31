<script setup lang="ts">
import { CloudOff, FileWarning } from '@lucide/vue';
import { computed } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { noSyncWarning } from '../../core/reports/status-lines.ts';
import LiveCard from '../accounts/LiveCard.vue';
import ServicesCard from '../accounts/ServicesCard.vue';
import FilesCard from '../files/FilesCard.vue';
import AttachmentsCard from '../files/AttachmentsCard.vue';
import CompanionOffer from '../files/CompanionOffer.vue';
import PanelFooter from '../shell/PanelFooter.vue';
import UiCallout from '../ui/UiCallout.vue';
import { useStages } from '../ui/use-stages.ts';
import CountTiles from './CountTiles.vue';
import AccountsCard from './AccountsCard.vue';
import AppsCard from './AppsCard.vue';
import ComparisonCard from './ComparisonCard.vue';
import EnvironmentCard from './EnvironmentCard.vue';
import FlowsCard from './FlowsCard.vue';
import PriorityMap from './PriorityMap.vue';
import QualityCard from './QualityCard.vue';
import StatusLine from './StatusLine.vue';
import VerdictCard from './VerdictCard.vue';

const { summary } = defineProps<{ summary: CaseSummary }>();
const verdict = computed(() => summary.findings[0]);
const warnings = computed(() => summary.files.filter((file) => file.used).flatMap((file) => file.warnings));
const syncWarning = computed(() => noSyncWarning(summary));

const LAST_STAGE = 5;
const stage = useStages(LAST_STAGE);
</script>

<template>
  <div class="overview stack" :aria-busy="stage < LAST_STAGE">
    <div class="stack">
      <VerdictCard v-if="verdict" :summary="summary" :verdict="verdict" :with-actions="stage > 0" />
      <template v-if="stage > 0"
        ><CompanionOffer :summary="summary" />
        <UiCallout v-if="warnings.length > 0" tone="warning" :icon="FileWarning">
          <p v-for="warning in warnings" :key="warning">{{ warning }}</p>
        </UiCallout>
        <div class="glance divided">
          <StatusLine :summary="summary" />
          <CountTiles :summary="summary" />
        </div>
        <UiCallout v-if="syncWarning" tone="neutral" :icon="CloudOff">
          <p>{{ syncWarning }}</p>
        </UiCallout></template
      >
      <template v-if="stage > 1">
        <ComparisonCard
          v-if="summary.comparison"
          :comparison="summary.comparison"
          :findings="summary.findings"
        />
        <PriorityMap v-if="summary.log" :findings="summary.findings" />
        <FlowsCard v-if="summary.log?.flows.length" :flows="summary.log.flows" /> </template
      ><template v-if="stage > 2">
        <LiveCard :summary="summary" />
        <AccountsCard v-if="summary.accounts.length > 0" :summary="summary" />
      </template>
    </div>
    <div v-if="stage > 3" class="stack">
      <ServicesCard />
      <AppsCard :summary="summary" />
      <template v-if="stage > 4"
        ><EnvironmentCard :summary="summary" />
        <QualityCard v-if="summary.log" :quality="summary.log.quality" />
        <FilesCard :summary="summary" />
        <AttachmentsCard
      /></template>
    </div>
    <PanelFooter v-if="stage > 4" />
  </div>
</template>

<style scoped>
.overview {
  max-width: 1180px;
  margin-inline: auto;
  padding: var(--space-3);
}
.glance {
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}
@media (min-width: 860px) {
  .overview {
    grid-template-columns: minmax(0, 3fr) minmax(0, 2fr);
  }
}
</style>
