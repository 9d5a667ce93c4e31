<script setup lang="ts">
import { computed } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import OverviewView from '../overview/OverviewView.vue';
import { useNavigationStore, VIEWS, type ViewName } from '../stores/navigation.ts';
import { AccountsView, ApduView, IssuesView, NetworkView, RawView, TimelineView } from './lazy-views.ts';
import KeptPages from '../ui/KeptPages.vue';
import UiTabs from '../ui/UiTabs.vue';
import { useStages } from '../ui/use-stages.ts';
import FocusRibbon from './FocusRibbon.vue';
import { useShortcuts } from './use-shortcuts.ts';

const { summary } = defineProps<{ summary: CaseSummary }>();
const stage = useStages(1);
const navigation = useNavigationStore();
const offered = computed((): readonly ViewName[] =>
  summary.log ? VIEWS : ['Overview', 'Accounts', 'Issues'],
);

function show(view: ViewName): void {
  if (offered.value.includes(view)) navigation.view = view;
}

useShortcuts(
  {
    ...Object.fromEntries(VIEWS.map((view, i) => [i + 1, (): void => show(view)])),
    Escape: () => navigation.focusAccount(null),
  },
  () => navigation.mode === 'Diagnostic',
);
</script>

<template>
  <UiTabs v-model="navigation.view" :held-back="stage === 0" :names="offered" label="Views" />
  <FocusRibbon v-if="navigation.account" :account="navigation.account" :findings="summary.findings" />
  <KeptPages v-slot="{ page }" :names="VIEWS" :active="navigation.view">
    <OverviewView v-if="page === 'Overview'" :summary="summary" />
    <AccountsView v-else-if="page === 'Accounts'" :summary="summary" />
    <IssuesView v-else-if="page === 'Issues'" :summary="summary" />
    <TimelineView v-else-if="page === 'Timeline'" :entry-count="summary.log?.entryCount ?? 0" />
    <NetworkView v-else-if="page === 'Network'" :all-logged="summary.environment.networkLogs === true" />
    <ApduView v-else-if="page === 'APDU'" />
    <RawView v-else />
  </KeptPages>
</template>
