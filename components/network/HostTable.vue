<script setup lang="ts">
import type { HostSummary } from '../../core/ledger/views/queries.ts';
import { formatCount, plural } from '../../core/text.ts';
import { FAILURE_LABEL, FAILURES } from './failure-labels.ts';

defineProps<{ hosts: readonly HostSummary[] }>();
const chosen = defineModel<string | null>({ required: true });

function failuresOf(host: HostSummary): string {
  return FAILURES.filter((kind) => host[kind] > 0)
    .map((kind) => `${FAILURE_LABEL[kind]}: ${formatCount(host[kind])}`)
    .join(', ');
}
</script>

<template>
  <ul class="summary-list sunken divided small" aria-label="Hosts">
    <li v-for="host in hosts" :key="host.host">
      <button
        type="button"
        class="plain-row"
        :aria-pressed="chosen === host.host"
        @click="chosen = chosen === host.host ? null : host.host"
      >
        <span class="grow">
          <span class="one-line">{{ host.host }}</span>
          <span v-if="failuresOf(host)" class="failures">{{ failuresOf(host) }}</span>
        </span>
        <span class="muted fixed">{{ plural(host.calls, 'call') }}</span>
      </button>
    </li>
  </ul>
</template>

<style scoped>
.failures {
  color: var(--critical);
}
</style>
