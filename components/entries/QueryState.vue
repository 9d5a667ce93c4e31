<script setup lang="ts">
import UiButton from '../ui/UiButton.vue';
import type { LogQuery } from './use-log-query.ts';

defineProps<{ query: LogQuery<unknown> }>();
</script>

<template>
  <div v-if="query.failed.value" class="placeholder" role="alert">
    <p>These entries could not be loaded. If it happens again, open the file once more.</p>
    <UiButton @click="query.retry">Try again</UiButton>
  </div>
  <p v-else-if="query.result.value === undefined" class="placeholder late">Loading…</p>
</template>

<style scoped>
/* Most answers take milliseconds, and a flash of text would only distract. */
.late {
  animation: appear 0s 200ms backwards;
}
@keyframes appear {
  from {
    visibility: hidden;
  }
}
</style>
