<script setup lang="ts">
import { Download } from '@lucide/vue';
import { computed, ref } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { formatDay, plural } from '../../core/text.ts';
import { sendMessage } from '../../extension/protocol.ts';
import { ticketNumber } from '../../extension/ticket.ts';
import { useCaseStore } from '../stores/case.ts';
import { useLiveStore } from '../stores/live.ts';
import { saveFile } from '../ui/save-file.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import { fetchMade } from './fetch-made.ts';

const { summary } = defineProps<{ summary: CaseSummary }>();
const caseStore = useCaseStore();
const liveStore = useLiveStore();

const busy = ref(false);
const failure = ref<string | null>(null);
const bookmarks = computed(() => Object.values(caseStore.view?.bookmarks ?? {}).flat().length);
const checked = computed(() => liveStore.view?.accounts.filter(({ balance }) => balance).length ?? 0);

async function save(): Promise<void> {
  const { key, ticket } = caseStore;
  if (key === null) return;
  busy.value = true;
  const made = await fetchMade(sendMessage('makeBundle', key));
  busy.value = false;
  failure.value = 'failure' in made ? made.failure : null;
  const name = ['logside-case', ticketNumber(ticket), formatDay(Date.now())].filter(Boolean).join('-');
  if ('blob' in made) saveFile(`${name}.zip`, made.blob, 'application/zip');
}
</script>

<template>
  <UiCard title="Case bundle">
    <div class="stack">
      <p class="muted">One zip for the next tier, who open it in Logside. It holds:</p>
      <ul>
        <li v-for="file in summary.files.filter(({ kind }) => kind !== 'server-bundle')" :key="file.id">
          {{ file.name }}, less its secrets
        </li>
        <li v-if="bookmarks > 0">{{ plural(bookmarks, 'bookmark') }}</li>
        <li v-if="checked > 0">The live checks of {{ plural(checked, 'account') }}, with their times</li>
      </ul>
      <p v-if="summary.server" class="muted small">
        A server’s file is left out. Pass it on as a raw export.
      </p>
      <p v-if="liveStore.view?.busy" class="muted small">
        Accounts that are still being checked go in unchecked.
      </p>
      <p class="muted small">
        Addresses, xpubs, balances and user ids stay in it. Keep it inside your team, and never attach it to a
        public reply.
      </p>
      <p v-if="failure" role="alert">{{ failure }}</p>
      <div class="row wrap">
        <UiButton :icon="Download" :disabled="busy" @click="save">Save the bundle</UiButton>
        <span class="muted small" role="status">{{ busy ? 'Packing…' : '' }}</span>
      </div>
    </div>
  </UiCard>
</template>

<style scoped>
ul {
  margin: 0;
  padding-left: 18px;
  list-style: disc;
  overflow-wrap: anywhere;
}
</style>
