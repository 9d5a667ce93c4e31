<script setup lang="ts">
import { computed } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { SOURCE_LABEL } from '../../core/ledger/device/identify.ts';
import { appName, deviceLine, NOT_KNOWN, sessionLine } from '../../core/reports/status-lines.ts';
import { capitalize, plural } from '../../core/text.ts';
import UiCard from '../ui/UiCard.vue';

const { summary } = defineProps<{ summary: CaseSummary }>();

const rows = computed((): { label: string; value: string; note?: string }[] => {
  const { device, environment, log } = summary;
  const facts = [
    {
      label: 'Device',
      value: capitalize(deviceLine(summary)),
      note: device.source ? `From ${SOURCE_LABEL[device.source]}` : undefined,
    },

    { label: 'App', value: appName(summary) },
    { label: 'Platform', value: capitalize(environment.platform ?? NOT_KNOWN) },
    { label: 'System', value: environment.os ?? capitalize(NOT_KNOWN) },
    { label: 'User id', value: environment.userId ?? capitalize(NOT_KNOWN) },
  ];
  if (!log) return facts;
  return [
    ...facts,
    { label: 'Session', value: sessionLine(log) },
    {
      label: 'Network',
      value: `${plural(log.network.requests, 'request')} and ${plural(log.network.failures, 'failure')} logged`,
      note: environment.networkLogs ? undefined : 'Most requests and time-outs are not logged',
    },
    {
      label: 'Device traffic',
      value: `${plural(log.apdu.commands, 'command')}, ${plural(log.apdu.responses, 'reply', 'replies')}`,
    },
  ];
});
</script>

<template>
  <UiCard title="Device and environment">
    <dl>
      <template v-for="{ label, value, note } in rows" :key="label">
        <dt class="muted">{{ label }}</dt>
        <dd>
          {{ value }}
          <span v-if="note" class="note muted small">{{ note }}</span>
        </dd>
      </template>
    </dl>
  </UiCard>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 6px var(--space-3);
}
.note {
  display: block;
}
@media (max-width: 319px) {
  dl {
    grid-template-columns: minmax(0, 1fr);
    gap: 0;
  }
  dd + dt {
    margin-top: 6px;
  }
}
</style>
