<script setup lang="ts">
import type { Evidence } from '../../core/finding.ts';
import { formatClock } from '../../core/text.ts';
import { useNavigationStore } from '../stores/navigation.ts';

defineProps<{ evidence: readonly Evidence[] }>();
const navigation = useNavigationStore();
</script>

<template>
  <ol class="sunken divided">
    <li v-for="{ logIndex, time, text } in evidence" :key="logIndex" class="item">
      <button
        type="button"
        class="link small"
        title="Show in Timeline"
        @click="navigation.showEntry(logIndex)"
      >
        Entry {{ logIndex }}{{ time === null ? '' : ` · ${formatClock(time)}` }}
      </button>
      <p class="mono">{{ text }}</p>
    </li>
  </ol>
</template>

<style scoped>
.item {
  padding: var(--space-1) var(--space-3) var(--space-2);
}
</style>
