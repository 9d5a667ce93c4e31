<script setup lang="ts">
import { ArrowLeft } from '@lucide/vue';
import { useMediaQuery } from '@vueuse/core';
import { nextTick, useTemplateRef, watch } from 'vue';
import UiButton from './UiButton.vue';

const { open, subject } = defineProps<{
  /** In the narrow layout, whether the detail covers the list. */
  open: boolean;
  /** What the detail is about; null when nothing is chosen. */
  subject: string | number | null;
  back: string;
  hint: string;
}>();
const emit = defineEmits<{ close: [] }>();

const wide = useMediaQuery('(min-width: 860px)');
const detail = useTemplateRef<HTMLElement>('detail');
const list = useTemplateRef<HTMLElement>('list');
let opener: Element | null = null;

watch(
  () => subject,
  () => detail.value?.scrollTo(0, 0),
);

// The keyboard follows the detail in, and returns to where it was.
watch(
  () => open && !wide.value,
  async (covered) => {
    if (covered) opener = document.activeElement;
    await nextTick();
    if (covered) detail.value?.focus();
    else if (opener instanceof HTMLElement && list.value?.contains(opener)) opener.focus();
  },
);

function onEscape(event: KeyboardEvent): void {
  if (wide.value) return;
  event.preventDefault();
  emit('close');
}
</script>

<template>
  <div :class="['split', { wide }]">
    <div ref="list" class="list" :inert="open && !wide"><slot /></div>
    <section
      v-if="wide || open"
      ref="detail"
      class="detail"
      aria-label="Detail"
      tabindex="0"
      @keydown.esc="onEscape"
    >
      <UiButton v-if="!wide" class="back" variant="quiet" :icon="ArrowLeft" @click="emit('close')">{{
        back
      }}</UiButton>
      <slot v-if="subject !== null" name="detail" />
      <p v-else class="placeholder">{{ hint }}</p>
    </section>
  </div>
</template>

<style scoped>
.split {
  display: grid;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
  background: var(--surface);
}
.list {
  display: flex;
  grid-area: 1 / 1;
  flex-direction: column;
  overflow-y: auto;
}
.list[inert] {
  visibility: hidden;
}
.detail {
  grid-area: 1 / 1;
  padding: var(--space-2) var(--space-3) var(--space-4);
  overflow-y: auto;
  outline-offset: -2px;
}
.back {
  margin: 0 0 var(--space-1) calc(-1 * var(--space-2));
  padding-inline: var(--space-2);
}
.wide {
  grid-template-columns: minmax(0, 6fr) minmax(0, 5fr);
}
.wide .detail {
  grid-area: 1 / 2;
  padding: var(--space-4);
  border-left: 1px solid var(--line);
}
</style>
