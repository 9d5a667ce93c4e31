<script setup lang="ts">
import { EyeOff, Link, RefreshCw, ShieldAlert } from '@lucide/vue';
import { listInWords } from '../../core/text.ts';
import { useCaseStore } from '../stores/case.ts';
import { usePageStore } from '../stores/page.ts';
import UiButton from '../ui/UiButton.vue';
import UiCallout from '../ui/UiCallout.vue';

const caseStore = useCaseStore();
const pageStore = usePageStore();
</script>

<template>
  <UiCallout v-if="caseStore.unreachable" tone="warning" :icon="RefreshCw" role="alert">
    <p>Logside is not answering. It keeps trying; if this stays, close the panel and open it again.</p>
  </UiCallout>
  <UiCallout v-if="!pageStore.hasZendeskAccess" tone="warning" :icon="ShieldAlert">
    <p>Logside has no access to Zendesk, so it cannot see tickets. Dropped files still work.</p>
    <div><UiButton @click="pageStore.askForZendeskAccess">Allow Zendesk</UiButton></div>
  </UiCallout>
  <UiCallout v-else-if="pageStore.page.needsReload" tone="warning" :icon="RefreshCw">
    <p>This Zendesk tab was open before Logside started. Reload it to analyse its attachments.</p>
  </UiCallout>
  <UiCallout
    v-if="caseStore.ticket && !pageStore.page.ticket && !caseStore.pinned"
    tone="neutral"
    :icon="EyeOff"
  >
    <p>
      This is the case of ticket #{{ caseStore.ticket.id }}, which is not in view. Files you drop now join it.
    </p>
    <div><UiButton @click="caseStore.leaveTicket">Work without a ticket</UiButton></div>
  </UiCallout>
  <UiCallout
    v-else-if="caseStore.ticket && caseStore.view && !caseStore.summary && caseStore.looseFiles.length > 0"
    tone="accent"
    :icon="Link"
  >
    <p>
      You opened {{ listInWords(caseStore.looseFiles.slice(0, 3)) }} outside a ticket. Is it from this
      customer?
    </p>
    <div>
      <UiButton @click="caseStore.adoptLooseFiles">Use with ticket #{{ caseStore.ticket.id }}</UiButton>
    </div>
  </UiCallout>
</template>
