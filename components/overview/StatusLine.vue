<script setup lang="ts">
import { ArrowLeftRight, Cpu, Download, LayoutGrid, Radar, Send, Smartphone, Usb } from '@lucide/vue';
import { computed, type Component } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { modelName } from '../../core/ledger/device/models.ts';
import type { ActivityKind } from '../../core/ledger/flows/milestones.ts';
import {
  activityLabel,
  appsCount,
  NOT_KNOWN,
  presenceLabel,
  syncCount,
} from '../../core/reports/status-lines.ts';
import { capitalize } from '../../core/text.ts';
import UiBadge from '../ui/UiBadge.vue';

const ICONS: Readonly<Record<ActivityKind, Component>> = {
  'my-ledger': LayoutGrid,
  swap: ArrowLeftRight,
  send: Send,
  'firmware-update': Cpu,
  'app-install': Download,
  'device-scan': Radar,
};

const { summary } = defineProps<{ summary: CaseSummary }>();
const isMobile = computed(() => summary.environment.platform === 'mobile');
const activities = computed(() => summary.log?.activities ?? []);
const details = computed(() =>
  [`Firmware ${summary.device.firmware ?? NOT_KNOWN}`, appsCount(summary), syncCount(summary)]
    .map(capitalize)
    .join(' · '),
);
</script>

<template>
  <section class="stack tight status" aria-label="Device status">
    <div class="device">
      <Usb class="muted" aria-hidden="true" />
      <div class="grow">
        <p>
          <strong>{{ modelName(summary.device.modelId) ?? `Device ${NOT_KNOWN}` }}</strong>
          <span class="muted"> · {{ presenceLabel(summary) }}</span>
        </p>
        <p class="muted small">{{ details }}</p>
      </div>
    </div>
    <ul v-if="isMobile || activities.length > 0" class="row wrap badges" aria-label="Platform and activity">
      <li v-if="isMobile"><UiBadge tone="accent" :icon="Smartphone">Mobile</UiBadge></li>
      <li v-for="activity in activities" :key="activity.kind">
        <UiBadge
          :tone="activity.outcome === 'stopped' ? 'warning' : 'neutral'"
          :icon="ICONS[activity.kind]"
          >{{ activityLabel(activity) }}</UiBadge
        >
      </li>
    </ul>
  </section>
</template>

<style scoped>
.status {
  padding: var(--space-3);
}
.device {
  display: flex;
  gap: var(--space-2);
}
.device svg {
  margin-top: 2px;
}
.badges {
  gap: 6px;
}
.badges li {
  display: flex;
}
</style>
