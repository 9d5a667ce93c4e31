<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import UiButton from './UiButton.vue';

defineProps<{ what: string; disabled: boolean }>();
const emit = defineEmits<{ step: [direction: 1 | -1] }>();
</script>

<template>
  <UiButton :icon="ChevronUp" :label="`Previous ${what}`" :disabled="disabled" @click="emit('step', -1)" />
  <UiButton :icon="ChevronDown" :label="`Next ${what}`" :disabled="disabled" @click="emit('step', 1)" />
</template>
