<script setup lang="ts">
import { computed } from 'vue';

const MAX_MARKS = 200;

const { text, find } = defineProps<{ text: string; find: string }>();

/** Odd parts are the matches. */
const parts = computed((): string[] => {
  if (find === '') return [text];
  const split = text.split(new RegExp(`(${find.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')})`, 'i'));
  return [...split.slice(0, 2 * MAX_MARKS), split.slice(2 * MAX_MARKS).join('')];
});
</script>

<template>
  <template v-for="(part, i) in parts" :key="i">
    <mark v-if="i % 2 === 1 && part">{{ part }}</mark>
    <template v-else>{{ part }}</template>
  </template>
</template>
