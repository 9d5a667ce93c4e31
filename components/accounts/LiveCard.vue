<script setup lang="ts">
import { RefreshCw, X } from '@lucide/vue';
import { computed } from 'vue';
import browser from 'webextension-polyfill';
import type { CaseSummary } from '../../core/case/summary.ts';
import { leftOutLine, totalLine } from '../../core/reports/live-lines.ts';
import { formatTime, plural } from '../../core/text.ts';
import { useLiveStore } from '../stores/live.ts';
import { useSettingsStore } from '../stores/settings.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import ConsentCard from './ConsentCard.vue';

const { summary } = defineProps<{ summary: CaseSummary; withoutTotal?: boolean }>();
const liveStore = useLiveStore();
const settingsStore = useSettingsStore();

const accounts = computed(() => liveStore.view?.accounts ?? []);
const checking = computed(() => accounts.value.filter(({ status }) => status === 'checking').length);
const failed = computed(() =>
  accounts.value.filter(({ status }) => status === 'unknown').map(({ id }) => id),
);
const wasAsked = computed(() =>
  Boolean(liveStore.view?.busy || liveStore.view?.requestCount || liveStore.view?.bundledAt),
);
const oldest = computed(() => Math.min(...accounts.value.flatMap(({ balance }) => balance?.time ?? [])));
const whyOff = computed(() => {
  const mistake = settingsStore.invalidPolicyKeys.find((key) => key === 'gateway' || key === 'liveMode');
  if (mistake)
    return `Live checks are off: the ${mistake === 'gateway' ? 'gateway' : 'choice'} in your organisation’s policy cannot be used`;
  return settingsStore.lockedKeys.includes('liveMode')
    ? 'Your organisation has turned live checks off'
    : 'Live checks are off';
});
</script>

<template>
  <template v-if="liveStore.view && settingsStore.settings">
    <ConsentCard v-if="settingsStore.settings.liveMode === 'ask'" :recipients="liveStore.view.recipients" />
    <UiCard
      v-if="settingsStore.settings.liveMode !== 'ask' || liveStore.view.bundledAt"
      :title="accounts.length > 0 && !withoutTotal ? 'On chain' : 'Live checks'"
    >
      <template v-if="settingsStore.allowsLookUps" #aside>
        <UiButton v-if="liveStore.view.busy" :icon="X" @click="liveStore.command({ do: 'cancel' })"
          >Cancel</UiButton
        >
        <UiButton v-else :icon="RefreshCw" @click="liveStore.command({ do: 'check' })">{{
          wasAsked ? 'Check again' : 'Check now'
        }}</UiButton>
      </template>
      <div class="stack tight">
        <p v-if="liveStore.view.bundledAt">
          <strong>From a case bundle</strong> saved at {{ formatTime(liveStore.view.bundledAt) }}. A new check
          replaces these figures.
        </p>
        <p v-if="withoutTotal && Number.isFinite(oldest)" class="muted small">
          As of {{ formatTime(oldest) }}.
        </p>
        <div v-else-if="!withoutTotal && wasAsked && accounts.length > 0">
          <p class="total">{{ totalLine(liveStore.view.total) }}</p>
          <p class="muted small">
            {{ leftOutLine(liveStore.view.total, accounts.length) }}
            <template v-if="!summary.accountsComplete"
              >The customer may have accounts that the file does not show.</template
            >
            <template v-if="Number.isFinite(oldest)"
              >{{ ' ' }}As of {{ formatTime(oldest)
              }}{{ liveStore.view.total.display.currency === 'USD' ? ', in US dollars' : '' }}.</template
            >
          </p>
        </div>
        <div v-if="liveStore.view.busy" role="status" class="stack tight">
          <progress
            aria-label="Accounts checked"
            :max="accounts.length + 1"
            :value="accounts.length - checking"
          />
          <p class="muted small">
            {{ checking > 0 ? `Checking ${plural(checking, 'account')}…` : 'Waiting for the last answers…' }}
          </p>
        </div>
        <p v-else-if="!settingsStore.allowsLookUps" class="muted">
          {{ whyOff }}, so nothing is sent.
          <button type="button" class="link" @click="browser.runtime.openOptionsPage()">Open Settings</button>
        </p>
        <p v-else-if="!wasAsked" class="muted">
          {{ accounts.length > 0 ? 'Balances, updates' : 'Updates' }} and outages have not been checked.
          Nothing is sent until you ask.
        </p>
        <p v-else-if="failed.length > 0">
          {{ plural(failed.length, 'account') }} could not be checked, which says nothing about the funds.
          <button type="button" class="link" @click="liveStore.command({ do: 'check', accountIds: failed })">
            Retry
          </button>
        </p>
        <p v-else-if="accounts.length === 0" class="muted">The file shows no accounts to check.</p>
      </div>
    </UiCard>
  </template>
</template>

<style scoped>
.total {
  font-size: var(--text-large);
  font-weight: 650;
}
</style>
