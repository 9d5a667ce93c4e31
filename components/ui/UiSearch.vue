<script setup lang="ts">
import { Search } from '@lucide/vue';

defineProps<{ label: string }>();
const text = defineModel<string>({ required: true });
const emit = defineEmits<{ step: [direction: 1 | -1] }>();
</script>

<template>
  <label class="search">
    <Search class="muted" aria-hidden="true" />
    <input
      v-model="text"
      type="search"
      maxlength="200"
      spellcheck="false"
      autocomplete="off"
      :placeholder="label"
      :aria-label="label"
      @keydown.enter="emit('step', $event.shiftKey ? -1 : 1)"
    />
  </label>
</template>

<style scoped>
.search {
  display: flex;
  flex: 1;
  align-items: center;
  gap: 6px;
  min-width: 110px;
  height: 32px;
  padding: 0 var(--space-2);
  border: 1px solid var(--line-strong);
  border-radius: var(--radius-small);
  background: var(--surface);
}
.search:focus-within {
  outline: 2px solid var(--accent);
  outline-offset: -1px;
}
input {
  width: 100%;
  border: 0;
  outline: 0;
  background: none;
}
input::placeholder {
  color: var(--muted);
}
</style>
