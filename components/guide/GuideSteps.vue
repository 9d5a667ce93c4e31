<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import { nextTick, ref, useTemplateRef, watch } from 'vue';
import { useCaseStore } from '../stores/case.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import AskForFile from './AskForFile.vue';
import type { NeededFile, Step } from './complaints.ts';
import { FILE_REQUESTS } from './file-requests.ts';

defineProps<{ steps: readonly Step[] }>();
const caseStore = useCaseStore();
const navigation = useNavigationStore();
const list = useTemplateRef<HTMLElement>('list');
const current = ref(0);
watch(
  () => caseStore.key,
  (_key, before) => {
    // The first case can arrive after the agent has already chosen a step.
    if (before !== null) current.value = 0;
  },
);

function missingFor({ needs }: Step): NeededFile | null {
  const { summary } = caseStore;
  if (needs === 'app.json')
    return summary?.files.some(({ kind }) => kind === 'ledger-app-json') ? null : needs;
  return (needs ? summary?.log : summary) ? null : 'log';
}

function follow(step: Step, position: number): void {
  current.value = position;
  void nextTick(() => list.value?.children[position]?.scrollIntoView({ block: 'nearest' }));
  if (missingFor(step)) return;
  const { place } = step;
  navigation.mode = place.mode;
  if (place.mode === 'Diagnostic') navigation.view = place.view;
  if (place.mode === 'Customer View') navigation.customerView = place.view;
}
</script>

<template>
  <ol ref="list">
    <li v-for="(step, position) in steps" :key="step.title" :class="{ current: position === current }">
      <button
        type="button"
        class="plain-row"
        :aria-current="position === current ? 'step' : undefined"
        @click="follow(step, position)"
      >
        <span class="number small">{{ position + 1 }}</span>
        <strong class="grow">{{ step.title }}</strong>
        <span v-if="missingFor(step)" class="muted small fixed"
          >Needs {{ FILE_REQUESTS[missingFor(step) ?? 'log'].name }}</span
        >
        <span v-else class="place row small fixed"
          >{{ step.place.view ?? step.place.mode }}<ArrowRight aria-hidden="true"
        /></span>
      </button>
      <div v-if="position === current" class="detail stack tight">
        <p>{{ step.text }}</p>
        <AskForFile v-if="missingFor(step)" :file="missingFor(step) ?? 'log'" />
      </div>
    </li>
  </ol>
</template>

<style scoped>
.plain-row {
  align-items: center;
  padding-block: var(--space-1);
}
strong {
  font-weight: 600;
}
.number {
  flex: none;
  width: 20px;
  border-radius: 50%;
  background: var(--sunken);
  line-height: 20px;
  text-align: center;
}
.current .number {
  background: var(--accent-solid);
  color: var(--on-accent);
}
.place {
  gap: 2px;
  color: var(--accent);
  font-weight: 600;
}
.detail {
  padding: 0 var(--space-3) var(--space-2) 40px;
}
</style>
