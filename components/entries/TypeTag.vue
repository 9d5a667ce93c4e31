<script setup lang="ts">
import { colorOfType } from './type-colors.ts';

defineProps<{ type: string }>();
</script>

<template>
  <span class="type"
    ><span class="swatch" :style="{ background: colorOfType(type) }" /><span class="one-line">{{
      type
    }}</span></span
  >
</template>

<style scoped>
.type {
  display: inline-flex;
  align-items: center;
  gap: 5px;
  min-width: 0;
}
.swatch {
  flex: none;
  width: 8px;
  height: 8px;
  border-radius: 2px;
}
</style>
