<script setup lang="ts">
import { CircleAlert, Info } from '@lucide/vue';
import type { EntryRow } from '../../core/ledger/views/queries.ts';
import { formatInstant } from '../../core/text.ts';
import UiHighlight from '../ui/UiHighlight.vue';
import TypeTag from './TypeTag.vue';

const { highlight = '', text = undefined } = defineProps<{
  entry: EntryRow;
  highlight?: string;
  text?: string;
}>();
</script>

<template>
  <span class="entry">
    <span class="row muted small">
      <span class="time">{{ formatInstant(entry.time) }}</span>
      <TypeTag class="grow" :type="entry.type" />
      <slot />
      <span v-if="entry.mark" :class="['mark', entry.mark]">
        <component :is="entry.mark === 'error' ? CircleAlert : Info" aria-hidden="true" />{{
          entry.mark === 'error' ? 'Error' : 'Noted'
        }}
      </span>
    </span>
    <span class="one-line mono"><UiHighlight :text="text ?? entry.text" :find="highlight" /></span>
  </span>
</template>

<style scoped>
.entry {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  min-width: 0;
  text-align: left;
}
.time {
  flex: none;
}
.mark {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: 3px;
  font-weight: 600;
}
.mark svg.lucide {
  width: 12px;
  height: 12px;
}
.error {
  color: var(--critical);
}
</style>
