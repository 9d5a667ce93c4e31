<script setup lang="ts">
import { formatCount } from '../../core/text.ts';

const { count = undefined } = defineProps<{ pressed: boolean; count?: number }>();
const emit = defineEmits<{ preview: [on: boolean] }>();
</script>

<template>
  <button
    type="button"
    class="chip small"
    :aria-pressed="pressed"
    @pointerenter="emit('preview', true)"
    @pointerleave="emit('preview', false)"
    @focus="emit('preview', true)"
    @blur="emit('preview', false)"
    @click="emit('preview', false)"
  >
    <slot />
    <span v-if="count !== undefined" class="count">{{ formatCount(count) }}</span>
  </button>
</template>

<style scoped>
.chip {
  display: inline-flex;
  align-items: center;
  gap: 5px;
  max-width: 100%;
  min-height: 24px;
  padding: 0 var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: 999px;
  background: var(--surface);
  white-space: nowrap;
  cursor: pointer;
}
.chip:hover {
  background: var(--sunken);
}
.count {
  color: var(--muted);
}
.chip[aria-pressed='true'] {
  border-color: var(--accent);
  background: var(--accent-soft);
  box-shadow: inset 0 0 0 1px var(--accent);
  color: var(--accent);
}
</style>
