<script setup lang="ts">
import { CloudOff, FileWarning } from '@lucide/vue';
import { computed } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { noSyncWarning } from '../../core/reports/status-lines.ts';
import AccountsCard from '../accounts/AccountsCard.vue';
import AttachmentsCard from '../files/AttachmentsCard.vue';
import FilesCard from '../files/FilesCard.vue';
import UiCallout from '../ui/UiCallout.vue';
import CountTiles from './CountTiles.vue';
import EnvironmentCard from './EnvironmentCard.vue';
import FindingsCard from './FindingsCard.vue';
import QualityCard from './QualityCard.vue';
import StatusLine from './StatusLine.vue';
import VerdictCard from './VerdictCard.vue';

const { summary } = defineProps<{ summary: CaseSummary }>();
const verdict = computed(() => summary.findings[0]);
const warnings = computed(() => summary.files.filter((file) => file.used).flatMap((file) => file.warnings));
const syncWarning = computed(() => noSyncWarning(summary));
</script>

<template>
  <div class="overview stack">
    <div class="stack">
      <VerdictCard v-if="verdict" :summary="summary" :verdict="verdict" />
      <UiCallout v-if="warnings.length > 0" tone="warning" :icon="FileWarning">
        <p v-for="warning in warnings" :key="warning">{{ warning }}</p>
      </UiCallout>
      <div class="glance divided">
        <StatusLine :summary="summary" />
        <CountTiles :summary="summary" />
      </div>
      <UiCallout v-if="syncWarning" tone="neutral" :icon="CloudOff">
        <p>{{ syncWarning }}</p>
      </UiCallout>
      <FindingsCard v-if="summary.findings.length > 1" :findings="summary.findings.slice(1)" />
      <AccountsCard v-if="summary.accounts.length > 0" :summary="summary" />
    </div>
    <div class="stack">
      <EnvironmentCard :summary="summary" />
      <QualityCard v-if="summary.log" :quality="summary.log.quality" />
      <FilesCard :summary="summary" />
      <AttachmentsCard />
    </div>
  </div>
</template>

<style scoped>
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
