<script setup lang="ts">
import { Check, CircleAlert, Copy } from '@lucide/vue';
import { refAutoReset } from '@vueuse/core';
import UiButton from './UiButton.vue';

const ICONS = { idle: Copy, copied: Check, failed: CircleAlert };

const { text } = defineProps<{ text: () => string | Promise<string> }>();
const state = refAutoReset<keyof typeof ICONS>('idle', 2000);

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(await text());
    state.value = 'copied';
  } catch {
    state.value = 'failed';
  }
}
</script>

<template>
  <UiButton :icon="ICONS[state]" aria-live="polite" @click="copy">
    <slot v-if="state === 'idle'" />
    <template v-else>{{ state === 'copied' ? 'Copied' : 'Could not copy' }}</template>
  </UiButton>
</template>
