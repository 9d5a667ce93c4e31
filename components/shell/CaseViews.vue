<script setup lang="ts">
import { TabsList, TabsRoot, TabsTrigger } from 'reka-ui';
import { computed, nextTick, reactive, useTemplateRef, watch } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import AccountsView from '../accounts/AccountsView.vue';
import ApduView from '../apdu/ApduView.vue';
import IssuesView from '../issues/IssuesView.vue';
import NetworkView from '../network/NetworkView.vue';
import OverviewView from '../overview/OverviewView.vue';
import RawView from '../raw/RawView.vue';
import { useNavigationStore, VIEWS, type ViewName } from '../stores/navigation.ts';
import TimelineView from '../timeline/TimelineView.vue';
import FocusRibbon from './FocusRibbon.vue';
import { useShortcuts } from './use-shortcuts.ts';

const { summary } = defineProps<{ summary: CaseSummary }>();
const navigation = useNavigationStore();
const pages = useTemplateRef<HTMLElement>('pages');
const activePage = (): HTMLElement | null | undefined => pages.value?.querySelector(':scope > :not([inert])');

// A view is built when it is first shown, and then kept with its filters and scroll position.
const visited = reactive(new Set<ViewName>([navigation.view]));
const offered = computed(() => (summary.log ? VIEWS : (['Overview', 'Accounts'] as const)));
const built = computed(() => VIEWS.filter((view) => visited.has(view)));
watch(
  () => navigation.view,
  async (view) => {
    visited.add(view);
    // A link in the view that is now hidden had the keyboard.
    const wasInside = pages.value?.contains(document.activeElement);
    await nextTick();
    if (wasInside && !activePage()?.contains(document.activeElement)) activePage()?.focus();
  },
);

function show(view: ViewName): void {
  if (offered.value.some((name) => name === view)) navigation.view = view;
}

useShortcuts({
  ...Object.fromEntries(VIEWS.map((view, i) => [i + 1, (): void => show(view)])),
  '/': () => activePage()?.querySelector<HTMLElement>('input[type=search]')?.focus(),
  Escape: () => navigation.focusAccount(null),
});
</script>

<template>
  <TabsRoot v-model="navigation.view" class="tabs">
    <TabsList class="list" aria-label="Views">
      <TabsTrigger v-for="view in offered" :key="view" class="tab" :value="view">{{ view }}</TabsTrigger>
    </TabsList>
  </TabsRoot>
  <FocusRibbon v-if="navigation.account" :account="navigation.account" :findings="summary.findings" />
  <div ref="pages" class="pages">
    <div
      v-for="view in built"
      :key="view"
      class="page"
      role="tabpanel"
      tabindex="-1"
      :aria-label="view"
      :inert="view !== navigation.view"
    >
      <OverviewView v-if="view === 'Overview'" :summary="summary" />
      <AccountsView v-else-if="view === 'Accounts'" :summary="summary" />
      <IssuesView v-else-if="view === 'Issues'" :summary="summary" />
      <TimelineView v-else-if="view === 'Timeline'" :entry-count="summary.log?.entryCount ?? 0" />
      <NetworkView v-else-if="view === 'Network'" :all-logged="summary.environment.networkLogs === true" />
      <ApduView v-else-if="view === 'APDU'" />
      <RawView v-else />
    </div>
  </div>
</template>

<style scoped>
.tabs {
  flex: none;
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
.pages {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}
.page {
  position: relative;
  grid-area: 1 / 1;
  overflow-y: auto;
  outline: 0;
}
/* Not `display: none`, which would lose the scroll position. */
.page[inert] {
  visibility: hidden;
}
</style>
