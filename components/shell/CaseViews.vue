<script setup lang="ts">
import { useTimeoutFn } from '@vueuse/core';
import { storeToRefs } from 'pinia';
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed, watchEffect } from 'vue';
import { hasLedgerFile, type CaseSummary } from '../../core/case/summary.ts';
import { usePrepared } from '../entries/use-log-query.ts';
import { useCaseStore } from '../stores/case.ts';
import { MODES, useNavigationStore, type ModeName } from '../stores/navigation.ts';
import { preloadViews } from '../ui/lazy.ts';
import { CustomerView, InsightsView, ReportsView, ServerView } from './lazy-views.ts';
import KeptPages from '../ui/KeptPages.vue';
import { useStages } from '../ui/use-stages.ts';
import DiagnosticViews from './DiagnosticViews.vue';
import { useShortcuts } from './use-shortcuts.ts';

/** The overview is drawn by then. */
const PRELOAD_AFTER_MS = 300;

const { summary } = defineProps<{ summary: CaseSummary }>();
const stage = useStages(1);
const navigation = useNavigationStore();
const { appStateId } = storeToRefs(useCaseStore());
const offered = computed((): ModeName[] => {
  const hasFileFor = {
    Diagnostic: hasLedgerFile(summary),
    'Customer View': appStateId.value,
    'Agent Insights': appStateId.value,
    Server: summary.server,
    Reply: true,
  };
  return MODES.filter((mode) => hasFileFor[mode]);
});
watchEffect(() => {
  if (!offered.value.includes(navigation.mode)) navigation.mode = offered.value[0] ?? 'Reply';
});

useTimeoutFn(preloadViews, PRELOAD_AFTER_MS);
usePrepared('prepareViews');

function focusSearch(): void {
  const fields = [...document.querySelectorAll<HTMLElement>('input[type=search]')];
  fields.find((field) => !field.closest('[inert]'))?.focus();
}
useShortcuts({ '/': focusSearch });
</script>

<template>
  <div v-if="stage === 0" class="modes" aria-busy="true" />
  <TabsRoot v-else v-model="navigation.mode" class="modes">
    <TabsList class="list" aria-label="Modes">
      <TabsTrigger v-for="mode in offered" :key="mode" class="mode" :value="mode">{{ mode }}</TabsTrigger>
    </TabsList>
  </TabsRoot>
  <KeptPages v-slot="{ page }" :names="MODES" :active="navigation.mode">
    <div class="column">
      <DiagnosticViews v-if="page === 'Diagnostic'" :summary="summary" />
      <ReportsView v-else-if="page === 'Reply'" :summary="summary" />
      <template v-else-if="page === 'Server'">
        <ServerView v-if="summary.server" :summary="summary" :server="summary.server" />
      </template>
      <template v-else-if="appStateId">
        <CustomerView v-if="page === 'Customer View'" :key="appStateId" :summary="summary" />
        <InsightsView v-else :key="`${appStateId} insights`" :summary="summary" />
      </template>
    </div>
  </KeptPages>
</template>

<style scoped>
.modes {
  flex: none;
  min-height: calc(30px + var(--space-1));
  padding: 0 var(--space-2) var(--space-1);
  background: var(--surface);
}
.list {
  display: flex;
  flex-wrap: wrap;
  gap: 2px;
  max-width: 536px;
  padding: 2px;
  border-radius: 8px;
  background: var(--sunken);
}
.mode {
  flex: auto;
  min-height: 26px;
  padding: 0 2px;
  border: 0;
  border-radius: var(--radius-small);
  outline-offset: -2px;
  background: none;
  color: var(--muted);
  font-size: var(--text-small);
  font-weight: 500;
  cursor: pointer;
}
.mode[aria-selected='true'] {
  background: var(--surface);
  box-shadow: 0 0 0 1px var(--line-strong);
  color: var(--text);
}
.column {
  display: flex;
  flex-direction: column;
  height: 100%;
}
</style>
