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
  <div v-else-if="query.slow.value" class="anchor"><p class="working small" role="status">Loading…</p></div>
</template>

<style scoped>
/* Floats over the list, so that its rows do not jump. */
.anchor {
  position: relative;
}
.working {
  position: absolute;
  top: var(--space-2);
  left: 50%;
  z-index: 2;
  padding: 2px var(--space-3);
  border: 1px solid var(--line-strong);
  border-radius: 999px;
  background: var(--surface);
  translate: -50%;
}
</style>
