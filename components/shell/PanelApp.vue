<script setup lang="ts">
import { computed, watch } from 'vue';
import { useDropAndPaste } from '../files/use-file-input.ts';
import OverviewView from '../overview/OverviewView.vue';
import { useCaseStore } from '../stores/case.ts';
import NoticeCard from './NoticeCard.vue';
import PageNotices from './PageNotices.vue';
import PanelHeader from './PanelHeader.vue';
import StartView from './StartView.vue';
import WorkList from './WorkList.vue';

const caseStore = useCaseStore();
const dragging = useDropAndPaste((files) => void caseStore.openFiles(files));

// Reading the files again behind a summary that is still on screen needs no announcement.
const work = computed(() => {
  const { view, summary } = caseStore;
  return (view?.work ?? []).filter(({ id }) => !summary || !view?.sources.some((source) => source.id === id));
});
const shownFiles = computed(() =>
  caseStore.summary?.files
    .filter((file) => file.used)
    .map((file) => file.id)
    .join(),
);

// A new verdict or notice appears at the top, wherever the button that asked for it was.
watch([shownFiles, (): unknown => caseStore.view?.notices.at(-1)?.id, (): unknown => work.value[0]?.id], () =>
  scrollTo(0, 0),
);
</script>

<template>
  <div class="top"><PanelHeader class="centred" /></div>
  <main class="centred stack">
    <PageNotices />
    <NoticeCard v-for="notice in caseStore.view?.notices" :key="notice.id" :notice="notice" />
    <WorkList :work="work" @cancel="(id) => caseStore.change({ do: 'cancel', id })" />
    <OverviewView v-if="caseStore.summary" :key="shownFiles" :summary="caseStore.summary" />
    <StartView v-else-if="caseStore.view && work.length === 0" :dragging="dragging" />
    <p class="visually-hidden" aria-live="polite">
      {{ caseStore.summary ? `Verdict: ${caseStore.summary.findings[0]?.title}` : '' }}
    </p>
  </main>
  <footer class="muted small">Logside is independent of Ledger. Files are read on this computer only.</footer>
  <div v-if="dragging && caseStore.summary" class="drop-hint">
    Drop to {{ caseStore.ticket ? `add to ticket #${caseStore.ticket.id}` : 'open' }}
  </div>
</template>

<style scoped>
.top {
  position: sticky;
  top: 0;
  z-index: 5;
  border-bottom: 1px solid var(--line);
  background: var(--surface);
}
.centred {
  max-width: 1180px;
  margin-inline: auto;
}
main {
  padding: var(--space-3);
}
footer {
  padding: var(--space-2) var(--space-5) var(--space-5);
  text-align: center;
}
.drop-hint {
  position: fixed;
  inset: var(--space-2);
  z-index: 20;
  display: grid;
  place-items: center;
  border: 2px dashed var(--accent);
  border-radius: var(--radius);
  background: color-mix(in srgb, var(--accent-soft) 94%, transparent);
  color: var(--accent);
  font-size: var(--text-large);
  font-weight: 650;
  pointer-events: none;
}
</style>
