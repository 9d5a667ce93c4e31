<script setup lang="ts">
import type { Evidence } from '../../core/finding.ts';
import { formatClock } from '../../core/text.ts';

defineProps<{ evidence: readonly Evidence[] }>();
</script>

<template>
  <ol class="evidence divided">
    <li v-for="item in evidence" :key="item.logIndex">
      <p class="muted small">
        Entry {{ item.logIndex }}{{ item.time === null ? '' : ` · ${formatClock(item.time)}` }}
      </p>
      <p class="mono">{{ item.text }}</p>
    </li>
  </ol>
</template>

<style scoped>
.evidence {
  border-radius: var(--radius-small);
  background: var(--sunken);
}
li {
  padding: 6px var(--space-3);
}
</style>
