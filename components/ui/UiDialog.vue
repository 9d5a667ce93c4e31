<script setup lang="ts">
import {
  DialogContent,
  DialogDescription,
  DialogOverlay,
  DialogPortal,
  DialogRoot,
  DialogTitle,
} from 'reka-ui';

defineProps<{ title: string; description: string }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="dialog-overlay" />
      <DialogContent class="dialog stack">
        <DialogTitle class="dialog-title">{{ title }}</DialogTitle>
        <DialogDescription class="muted">{{ description }}</DialogDescription>
        <slot />
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<!-- Not scoped: the dialog is rendered outside this component's tree. -->
<style>
.dialog-overlay {
  position: fixed;
  inset: 0;
  z-index: 10;
  background: rgb(10 12 16 / 55%);
}
.dialog {
  position: fixed;
  top: min(18vh, 140px);
  left: 50%;
  z-index: 11;
  width: min(420px, 100vw - 24px);
  max-height: 78vh;
  padding: var(--space-4);
  overflow-y: auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
  translate: -50%;
}
.dialog-title {
  font-size: var(--text-large);
  line-height: 1.3;
}
</style>
