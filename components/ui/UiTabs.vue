<script setup lang="ts" generic="Name extends string">
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui';

defineProps<{
  names: readonly Name[];
  label: string;
  /** Only its room is kept, while something more urgent is drawn. */
  heldBack?: boolean;
}>();
const chosen = defineModel<Name>({ required: true });
</script>

<template>
  <div v-if="heldBack" class="tabs" aria-busy="true" />
  <TabsRoot v-else v-model="chosen" class="tabs">
    <TabsList class="list" :aria-label="label">
      <TabsTrigger v-for="name in names" :key="name" class="tab" :value="name">{{ name }}</TabsTrigger>
    </TabsList>
  </TabsRoot>
</template>

<style scoped>
.tabs {
  flex: none;
  min-height: 33px;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
.list {
  display: flex;
  flex-wrap: wrap;
  max-width: 560px;
  padding: 0 var(--space-1);
}
.tab {
  flex: auto;
  height: 32px;
  padding: 0 2px;
  border: 0;
  outline-offset: -2px;
  background: none;
  color: var(--muted);
  font-size: var(--text-small);
  font-weight: 500;
  cursor: pointer;
}
.tab:hover {
  color: var(--text);
}
.tab[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--accent);
}
</style>
