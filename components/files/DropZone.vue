<script setup lang="ts">
import { FileUp } from '@lucide/vue';
import { useTemplateRef } from 'vue';
import UiButton from '../ui/UiButton.vue';

const { active, canPick = true } = defineProps<{ active: boolean; canPick?: boolean }>();
const emit = defineEmits<{ files: [files: File[]]; picking: []; cancelled: [] }>();
const input = useTemplateRef<HTMLInputElement>('input');

function pick(): void {
  emit('picking');
  input.value?.click();
}

function picked(): void {
  if (!input.value) return;
  emit('files', [...(input.value.files ?? [])]);
  input.value.value = '';
}
</script>

<template>
  <div :class="['zone', { active }]">
    <FileUp class="icon" aria-hidden="true" />
    <div>
      <p><strong>Drop a log or app.json here</strong></p>
      <p class="muted small">Zipped is fine. It stays on this computer.</p>
    </div>
    <UiButton v-if="canPick" @click="pick">Choose a file</UiButton>
    <input
      v-if="canPick"
      ref="input"
      type="file"
      multiple
      hidden
      @change="picked"
      @cancel="emit('cancelled')"
    />
    <slot />
    <textarea
      class="takes-paste small"
      rows="1"
      placeholder="Or paste log text here"
      aria-label="Paste log text"
      @beforeinput.prevent
    />
  </div>
</template>

<style scoped>
.zone {
  display: grid;
  justify-items: center;
  gap: var(--space-3);
  padding: var(--space-5) var(--space-4) var(--space-4);
  border: 1.5px dashed var(--line-strong);
  border-radius: var(--radius);
  background: var(--surface);
  text-align: center;
  transition: background var(--brief);
}
.active {
  border-color: var(--accent);
  background: var(--accent-soft);
}
.zone svg.icon {
  width: 26px;
  height: 26px;
  color: var(--accent);
}
textarea {
  width: min(100%, 260px);
  padding: 6px;
  border: 1px solid var(--line);
  border-radius: var(--radius-small);
  background: var(--sunken);
  text-align: center;
  resize: none;
}
textarea::placeholder {
  color: var(--muted);
}
</style>
