<script setup lang="ts">
import { RefreshCw } from '@lucide/vue';
import { computed } from 'vue';
import { formatAmount } from '../../core/chains/amounts.ts';
import type { ListedAccount } from '../../core/live/account-list.ts';
import { priceLine } from '../../core/reports/live-lines.ts';
import { formatClock, listInWords } from '../../core/text.ts';
import { useLiveStore } from '../stores/live.ts';
import { useSettingsStore } from '../stores/settings.ts';
import UiButton from '../ui/UiButton.vue';

const { listed } = defineProps<{ listed: ListedAccount }>();
const liveStore = useLiveStore();
const settingsStore = useSettingsStore();
const live = computed(() => listed.live);

/** With nothing staked or reserved, the parts only repeat the total. */
const parts = computed(() => {
  const { total, liquid, staked, reserved } = live.value.balance ?? {};
  if (liquid === total && staked !== total) return [];
  return Object.entries({ Liquid: liquid, Staked: staked, Reserved: reserved }).flatMap(([label, amount]) =>
    amount && (amount !== '0' || label === 'Liquid')
      ? [{ label, text: formatAmount(BigInt(amount), listed.account.currencyId) }]
      : [],
  );
});
const canAsk = computed(
  () =>
    settingsStore.allowsLookUps && live.value.status !== 'unsupported' && live.value.status !== 'checking',
);
const check = (): Promise<void> => liveStore.command({ do: 'check', accountIds: [listed.account.id] });
</script>

<template>
  <div class="sunken stack tight box">
    <dl v-if="parts.length > 0">
      <div v-for="{ label, text } in parts" :key="label" class="row wrap">
        <dt class="muted grow">{{ label }}</dt>
        <dd>{{ text }}</dd>
      </div>
    </dl>
    <p v-if="live.balance?.absent">
      The chain has no such account: it was never funded, or was emptied and closed.
    </p>
    <p v-if="live.reason">
      {{ live.status === 'partial' ? 'There may be more. ' : '' }}{{ live.reason }}.{{
        live.status === 'unknown' ? ' This says nothing about the funds.' : ''
      }}
    </p>
    <p v-if="live.balance && live.tokensUnknown">
      The file does not say which tokens this account holds, so it may hold more. An explorer shows them.
    </p>
    <p v-if="live.isRepeat">Another account shows the same funds; the total counts them once.</p>
    <div class="row wrap">
      <p class="muted small grow source">
        <template v-if="live.balance"
          >From {{ listInWords(live.balance.hosts) }} at {{ formatClock(live.balance.time) }}.
          {{ live.balance.total === '0' ? '' : priceLine(live.price) }}</template
        >
        <template v-else-if="live.status === 'off'">The balance has not been checked.</template>
        <template v-else-if="live.status === 'checking'">Checking…</template>
      </p>
      <UiButton v-if="canAsk" class="fixed" :icon="RefreshCw" @click="check">{{
        live.status === 'off' ? 'Check' : live.status === 'ok' ? 'Refresh' : 'Retry'
      }}</UiButton>
    </div>
  </div>
</template>

<style scoped>
.box {
  padding: var(--space-2);
}
.source {
  flex-basis: 220px;
}
dt.grow {
  flex: 1 0 auto;
}
</style>
