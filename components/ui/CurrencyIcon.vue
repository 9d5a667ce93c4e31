<script setup lang="ts">
import { computed } from 'vue';
import { currencyIcon } from '../../core/chains/icons.ts';

const { currencyId } = defineProps<{ currencyId: string }>();
const icon = computed(() => currencyIcon(currencyId));
</script>

<template>
  <svg class="currency-icon" viewBox="0 0 24 24" width="24" height="24" :fill="icon.ink" aria-hidden="true">
    <circle cx="12" cy="12" r="11.5" :fill="icon.color" />
    <svg
      v-if="icon.mark"
      :viewBox="icon.mark.viewBox"
      :x="icon.mark.inset"
      :y="icon.mark.inset"
      :width="24 - 2 * icon.mark.inset"
      :height="24 - 2 * icon.mark.inset"
    >
      <path
        v-for="({ d, fillRule, opacity }, index) in icon.mark.paths"
        :key="index"
        :d="d"
        :fill-rule="fillRule"
        :opacity="opacity"
      />
    </svg>
    <text v-else x="12" y="12" text-anchor="middle" dominant-baseline="central">{{ icon.letter }}</text>
  </svg>
</template>

<style scoped>
.currency-icon {
  flex: none;
  width: 24px;
  height: 24px;
  font-size: var(--text-small);
  font-weight: 700;
  user-select: none;
}
/* Outlines a black disc on a dark page, and a white one on a light page. */
circle {
  stroke: var(--line-strong);
}
</style>
