<script setup lang="ts">
import type { Component } from 'vue';
import type { Tone } from './tone.ts';

defineProps<{ tone: Tone; icon: Component }>();
</script>

<template>
  <div :class="['callout', `tone-${tone}`]">
    <component :is="icon" class="icon" aria-hidden="true" />
    <div class="grow stack tight"><slot /></div>
    <slot name="aside" />
  </div>
</template>

<style scoped>
.callout {
  display: flex;
  align-items: flex-start;
  gap: var(--space-2);
  padding: 10px var(--space-3);
  border: 1px solid color-mix(in srgb, var(--tone) 22%, transparent);
  border-radius: var(--radius);
  background: var(--tone-soft);
}
.icon {
  margin-top: 2px;
  color: var(--tone);
}
</style>
