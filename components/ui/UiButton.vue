<script setup lang="ts">
import type { Component } from 'vue';

const {
  variant = 'secondary',
  icon = undefined,
  label = undefined,
} = defineProps<{
  variant?: 'primary' | 'secondary' | 'quiet';
  icon?: Component;
  /** The accessible name and tooltip, where the visible text is absent or too short. */
  label?: string;
}>();
</script>

<template>
  <button
    type="button"
    :class="['button', variant, { square: !$slots.default }]"
    :aria-label="label"
    :title="label"
  >
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </button>
</template>

<style scoped>
.button {
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  max-width: 100%;
  min-height: 32px;
  padding: 0 var(--space-3);
  border: 1px solid transparent;
  border-radius: var(--radius-small);
  background: none;
  font-weight: 600;
  cursor: pointer;
  transition: background var(--brief);
}
.square {
  width: 32px;
  padding: 0;
}
.primary {
  background: var(--accent-solid);
  color: var(--on-accent);
}
.primary:hover:enabled {
  background: var(--accent-solid-hover);
}
.secondary {
  border-color: var(--line-strong);
  background: var(--surface);
}
.quiet {
  color: var(--muted);
}
.secondary:hover:enabled,
.quiet:hover:enabled {
  background: var(--sunken);
  color: var(--text);
}
.button:disabled {
  opacity: 0.55;
  cursor: default;
}
</style>
