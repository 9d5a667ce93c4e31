<script setup lang="ts">
import { computed } from 'vue';
import type { AccountSummary } from '../../core/case/accounts.ts';
import { formatAmount } from '../../core/chains/amounts.ts';
import { SYNC_LABEL } from '../../core/reports/status-lines.ts';
import { formatCount, formatTime } from '../../core/text.ts';
import UiCopyButton from '../ui/UiCopyButton.vue';
import ExplorerLink from './ExplorerLink.vue';

const { account } = defineProps<{ account: AccountSummary }>();

const facts = computed(() => {
  const {
    key,
    keyIsExtended,
    address,
    derivationMode,
    operations,
    sync,
    syncTime,
    cachedBalance,
    currencyId,
  } = account;
  // An xpub reveals every address of an account, so it is not shown.
  const showsKey = !keyIsExtended && key !== '' && key.toLowerCase() !== address?.toLowerCase();
  return [
    showsKey && ['In the file', key],
    ['Derivation', derivationMode.replaceAll('_', ' ') || (keyIsExtended ? 'legacy' : 'default')],
    ['Operations', operations === null ? 'Not known' : formatCount(operations)],
    [
      'Sync',
      `${SYNC_LABEL[sync.status]}${syncTime === null || sync.status === 'unknown' ? '' : ` at ${formatTime(syncTime)}`}`,
    ],
    cachedBalance !== null && [
      'In app.json',
      `${formatAmount(BigInt(cachedBalance), currencyId) ?? `${cachedBalance} in its smallest unit`}, when last saved`,
    ],
  ].filter((fact) => fact !== false);
});
</script>

<template>
  <div v-if="account.address" class="stack tight">
    <div>
      <h3>{{ account.addressIsDerived ? 'Address, derived from the account’s key' : 'Address' }}</h3>
      <p class="mono">{{ account.address }}</p>
    </div>
    <div class="row wrap">
      <UiCopyButton :text="() => account.address ?? ''">Copy address</UiCopyButton>
      <ExplorerLink
        :currency-id="account.currencyId"
        :address="account.address"
        label="Explorer for this address"
        >Explorer</ExplorerLink
      >
    </div>
  </div>
  <dl class="facts small">
    <template v-for="[label, value] in facts" :key="label">
      <dt class="muted">{{ label }}</dt>
      <dd>{{ value }}</dd>
    </template>
  </dl>
</template>

<style scoped>
.facts {
  display: grid;
  grid-template-columns: max-content minmax(0, 1fr);
  gap: 2px var(--space-3);
}
</style>
