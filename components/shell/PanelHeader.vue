<script setup lang="ts">
import { FolderOpen, Maximize2 } from '@lucide/vue';
import { computed } from 'vue';
import { openPanelTab } from '../../extension/open-panel.ts';
import { useFilePicker } from '../files/use-file-input.ts';
import { useCaseStore } from '../stores/case.ts';
import LogoMark from '../ui/LogoMark.vue';
import UiButton from '../ui/UiButton.vue';

const caseStore = useCaseStore();
const pickFiles = useFilePicker((files) => void caseStore.openFiles(files));
const fileNames = computed(() =>
  (caseStore.summary?.files ?? [])
    .filter((file) => file.used)
    .map((file) => file.name)
    .join(', '),
);
</script>

<template>
  <header class="row">
    <LogoMark />
    <div class="grow">
      <h1>
        {{
          caseStore.ticket ? `Ticket #${caseStore.ticket.id}` : caseStore.summary ? 'No ticket' : 'Logside'
        }}
      </h1>
      <p v-if="fileNames" class="files muted small" :title="fileNames">{{ fileNames }}</p>
    </div>
    <UiButton variant="quiet" :icon="FolderOpen" label="Open a file" @click="pickFiles" />
    <UiButton
      v-if="!caseStore.pinned"
      variant="quiet"
      :icon="Maximize2"
      label="Open in a tab"
      @click="openPanelTab(caseStore.key)"
    />
  </header>
</template>

<style scoped>
header {
  min-height: 52px;
  padding: 6px var(--space-2) 6px var(--space-3);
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
