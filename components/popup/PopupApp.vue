<script setup lang="ts">
import { Maximize2, PanelRightOpen } from '@lucide/vue';
import { listInWords } from '../../core/text.ts';
import { ticketTitle } from '../../extension/ticket.ts';
import DropZone from '../files/DropZone.vue';
import { useDropAndPaste } from '../files/use-file-input.ts';
import SiteOffer from '../sites/SiteOffer.vue';
import LogoMark from '../ui/LogoMark.vue';
import UiButton from '../ui/UiButton.vue';
import { usePopup } from './use-popup.ts';

// Firefox closes a popup as its file picker opens, so there the sidebar does the picking.
const isFirefox = import.meta.env.FIREFOX;
const panelName = isFirefox ? 'sidebar' : 'side panel';

const { ready, page, fileNames, lostPick, pickerOpened, pickerCancelled, openFiles, showPanel, showTab } =
  usePopup();
const dragging = useDropAndPaste((files) => void openFiles(files));
</script>

<template>
  <main class="stack">
    <header class="row">
      <LogoMark />
      <h1 class="grow">Logside</h1>
      <p v-if="page.ticket" class="muted small">{{ ticketTitle(page.ticket) }}</p>
    </header>
    <p v-if="lostPick" role="status">
      <strong>No file arrived.</strong> The browser closed this popup with the file picker. Open the
      {{ panelName }} and choose the file there.
    </p>
    <p v-else-if="fileNames.length > 0" role="status">
      Open the {{ panelName }} to see the result for <strong>{{ listInWords(fileNames.slice(-2)) }}</strong>.
    </p>
    <div class="row">
      <UiButton class="open" variant="primary" :icon="PanelRightOpen" :disabled="!ready" @click="showPanel"
        >Open the {{ panelName }}</UiButton
      >
      <UiButton :icon="Maximize2" label="Open in a tab" :disabled="!ready" @click="showTab" />
    </div>
    <SiteOffer :page="page" />
    <DropZone
      :active="dragging"
      :can-pick="!isFirefox"
      @files="openFiles"
      @picking="pickerOpened"
      @cancelled="pickerCancelled"
    >
      <UiButton v-if="isFirefox" :disabled="!ready" @click="showPanel">Choose a file in the sidebar</UiButton>
    </DropZone>
  </main>
</template>

<style scoped>
main {
  width: 340px;
  padding: var(--space-3);
}
h1 {
  font-weight: 650;
}
.button.open {
  flex: 1;
}
</style>
