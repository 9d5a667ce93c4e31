<script setup lang="ts">
import { ChevronRight } from '@lucide/vue';

defineProps<{ label: string }>();
</script>

<template>
  <details>
    <summary class="row small">
      <ChevronRight aria-hidden="true" />
      {{ label }}
    </summary>
    <div class="body"><slot /></div>
  </details>
</template>

<style scoped>
summary {
  gap: var(--space-1);
  width: fit-content;
  min-height: 24px;
  border-radius: var(--radius-small);
  color: var(--muted);
  font-weight: 600;
  cursor: pointer;
}
summary:hover {
  color: var(--text);
}
summary svg {
  transition: rotate var(--brief);
}
details[open] > summary svg {
  rotate: 90deg;
}
.body {
  padding-top: var(--space-2);
}
</style>
