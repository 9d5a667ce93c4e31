<script setup lang="ts">
import { FolderOpen, Maximize2, Settings } from '@lucide/vue';
import { computed, ref } from 'vue';
import browser from 'webextension-polyfill';
import { openPanelTab } from '../../extension/open-panel.ts';
import { ticketTitle } from '../../extension/ticket.ts';
import { useFilePicker } from '../files/use-file-input.ts';
import GuideButton from '../guide/GuideButton.vue';
import { useCaseStore } from '../stores/case.ts';
import LogoMark from '../ui/LogoMark.vue';
import UiButton from '../ui/UiButton.vue';
import ShortcutsDialog from './ShortcutsDialog.vue';
import { useShortcuts } from './use-shortcuts.ts';

const caseStore = useCaseStore();
const pickFiles = useFilePicker((files) => void caseStore.openFiles(files));
const fileNames = computed(() =>
  (caseStore.summary?.files ?? [])
    .filter((file) => file.used)
    .map((file) => file.name)
    .join(', '),
);
const showShortcuts = ref(false);
useShortcuts({ '?': () => (showShortcuts.value = true) });
</script>

<template>
  <header class="row">
    <LogoMark />
    <div class="grow">
      <h1>
        {{ caseStore.ticket ? ticketTitle(caseStore.ticket) : caseStore.summary ? 'No ticket' : 'Logside' }}
      </h1>
      <p v-if="fileNames" class="files muted small" :title="fileNames">{{ fileNames }}</p>
    </div>
    <GuideButton @shortcuts="showShortcuts = true" />
    <UiButton variant="quiet" :icon="FolderOpen" label="Open a file" @click="pickFiles" />
    <UiButton
      v-if="!caseStore.pinned"
      variant="quiet"
      :icon="Maximize2"
      label="Open in a tab"
      @click="openPanelTab(caseStore.key)"
    />
    <UiButton variant="quiet" :icon="Settings" label="Settings" @click="browser.runtime.openOptionsPage()" />
    <ShortcutsDialog v-if="showShortcuts" @close="showShortcuts = false" />
  </header>
</template>

<style scoped>
header {
  gap: 0;
  min-height: 52px;
  padding: 6px var(--space-2) 6px var(--space-3);
}
.grow {
  margin-left: var(--space-2);
}
h1 {
  font-weight: 650;
  line-height: 1.3;
}
.files {
  overflow: hidden;
  line-height: 1.3;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
