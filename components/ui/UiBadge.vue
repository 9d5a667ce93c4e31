<script setup lang="ts">
import type { Component } from 'vue';
import type { Tone } from './tone.ts';

const { tone = 'neutral', icon = undefined } = defineProps<{ tone?: Tone; icon?: Component }>();
</script>

<template>
  <span :class="['badge', `tone-${tone}`]">
    <component :is="icon" v-if="icon" aria-hidden="true" />
    <slot />
  </span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  max-width: 100%;
  padding: 1px var(--space-2);
  border-radius: 999px;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--text-small);
  font-weight: 600;
}
.badge svg.lucide {
  width: 13px;
  height: 13px;
}
</style>
