<script setup lang="ts">
import AttachmentsCard from '../files/AttachmentsCard.vue';
import DropZone from '../files/DropZone.vue';
import { useCaseStore } from '../stores/case.ts';
import PanelFooter from './PanelFooter.vue';

defineProps<{ dragging: boolean }>();
const caseStore = useCaseStore();
</script>

<template>
  <div class="start stack">
    <AttachmentsCard />
    <DropZone :active="dragging" @files="caseStore.openFiles" />
    <p v-if="!caseStore.ticket" class="muted hint">
      In a Zendesk ticket, click Analyze beside an attachment. Anywhere else, right-click a link and choose
      “Analyze Ledger log”.
    </p>
    <PanelFooter />
  </div>
</template>

<style scoped>
.start {
  width: 100%;
  max-width: 560px;
  margin: 0 auto;
  padding: var(--space-3);
}
.hint {
  padding: 0 var(--space-3);
  text-align: center;
}
</style>
