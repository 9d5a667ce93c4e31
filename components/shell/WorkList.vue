<script setup lang="ts">
import { formatBytes } from '../../core/text.ts';
import type { Work } from '../../extension/case-view.ts';
import UiButton from '../ui/UiButton.vue';

const MAX_SHOWN = 3;

defineProps<{ work: readonly Work[] }>();
const emit = defineEmits<{ cancel: [id: string] }>();

function describe({ phase, receivedBytes, totalBytes }: Work): string {
  if (phase !== 'downloading') return phase === 'waiting' ? 'Waiting' : 'Reading';
  if (receivedBytes === 0) return 'Downloading';
  return `Downloading: ${formatBytes(receivedBytes)}${totalBytes ? ` of ${formatBytes(totalBytes)}` : ''}`;
}
</script>

<template>
  <div v-for="item in work.slice(0, MAX_SHOWN)" :key="item.id" class="work stack tight">
    <div class="row">
      <div class="grow">
        <p>{{ item.name }}</p>
        <p class="muted small">{{ describe(item) }}</p>
      </div>
      <UiButton variant="quiet" :label="`Cancel ${item.name}`" @click="emit('cancel', item.id)"
        >Cancel</UiButton
      >
    </div>
    <progress
      v-if="item.totalBytes"
      :aria-label="item.name"
      :value="item.receivedBytes"
      :max="item.totalBytes"
    />
    <progress v-else :aria-label="item.name" />
  </div>
  <p v-if="work.length > MAX_SHOWN" class="muted small">{{ work.length - MAX_SHOWN }} more waiting</p>
</template>

<style scoped>
.work {
  padding: var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}
/* Its animation would take processor time from a reading that is over in a moment. */
progress:indeterminate {
  animation: held-back 500ms step-end;
}
@keyframes held-back {
  from {
    visibility: hidden;
  }
}
</style>
