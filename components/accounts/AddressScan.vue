<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { computed, ref } from 'vue';
import { formatAmount } from '../../core/chains/amounts.ts';
import { GAP_RANGE, isValidGap } from '../../core/chains/scan/gap.ts';
import type { ListedAccount } from '../../core/live/account-list.ts';
import { formatCount, plural } from '../../core/text.ts';
import type { AddressRow } from '../../extension/live-view.ts';
import { sendMessage } from '../../extension/protocol.ts';
import { useCaseStore } from '../stores/case.ts';
import { useLiveStore } from '../stores/live.ts';
import { useSettingsStore } from '../stores/settings.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiButton from '../ui/UiButton.vue';
import UiChip from '../ui/UiChip.vue';
import ExplorerLink from './ExplorerLink.vue';

const PAGE = 20;

const { listed } = defineProps<{ listed: ListedAccount }>();
const caseStore = useCaseStore();
const liveStore = useLiveStore();
const settingsStore = useSettingsStore();
const live = computed(() => listed.live);
const gap = ref<number>(live.value.scan?.gap ?? GAP_RANGE.min);
const showsUnused = ref(false);
const limit = ref(PAGE);

const state = computed(
  () => `${live.value.status} ${live.value.scan?.addresses} ${live.value.balance?.time}`,
);
const request = { key: caseStore.key ?? '', accountId: listed.account.id };
const addresses = computedAsync(
  async (): Promise<AddressRow[]> => (state.value ? sendMessage('getAddresses', request) : []),
  [],
);
const rows = computed(() =>
  addresses.value.filter(({ used, balance }) => used || balance === null || showsUnused.value),
);

const amountOf = (units: string): string | null => formatAmount(BigInt(units), listed.account.currencyId);

function scan(): void {
  if (isValidGap(gap.value))
    void liveStore.command({ do: 'check', accountIds: [listed.account.id], gap: gap.value });
}
</script>

<template>
  <div v-if="live.scannable || addresses.length > 0" class="stack tight">
    <h3>Addresses</h3>
    <form v-if="live.scannable && settingsStore.allowsLookUps" class="row wrap" @submit.prevent="scan">
      <label class="row small"
        >Gap limit
        <input
          v-model.number="gap"
          class="field gap"
          type="number"
          required
          :min="GAP_RANGE.min"
          :max="GAP_RANGE.max"
      /></label>
      <UiButton
        v-if="live.status === 'checking'"
        key="cancel"
        @click="liveStore.command({ do: 'cancel', accountId: listed.account.id })"
        >Cancel the scan</UiButton
      >
      <UiButton v-else key="scan" type="submit">Scan</UiButton>
    </form>
    <p class="muted small" role="status">
      <template v-if="live.scan"
        >{{ live.status === 'checking' ? 'Scanning: ' : '' }}{{ formatCount(live.scan.used) }} used of
        {{ plural(live.scan.addresses, 'address', 'addresses') }} checked, with a gap limit of
        {{ live.scan.gap }}.</template
      >
      <template v-else
        >The first receiving addresses, derived on this computer. The account may use many more.</template
      >
    </p>
    <p v-if="live.scan && live.scan.beyondLedgerGap !== '0'">
      <strong>{{ amountOf(live.scan.beyondLedgerGap) }} more is beyond Ledger’s gap</strong>, so it is not in
      the balance above or in the customer’s app.
    </p>
    <ul v-if="rows.length > 0" class="divided">
      <li v-for="row in rows.slice(0, limit)" :key="row.address" class="address">
        <p class="row wrap small">
          <span class="muted grow"
            >{{ row.chain === 0 ? 'Receive' : 'Change' }} {{ row.index
            }}{{ row.transactions === null ? '' : ` · ${plural(row.transactions, 'transaction')}` }}</span
          >
          <UiBadge v-if="row.beyondLedgerGap && row.used" tone="warning">Beyond the gap</UiBadge>
          <strong v-if="row.balance !== null">{{ amountOf(row.balance) }}</strong><ExplorerLink
            :currency-id="listed.account.currencyId"
            :address="row.address"
            :label="`${row.address} in an explorer`"
          />
        </p>
        <p class="mono">{{ row.address }}</p>
      </li>
    </ul>
    <div v-if="live.scan" class="row wrap">
      <UiChip :pressed="showsUnused" @click="showsUnused = !showsUnused">Show unused</UiChip>
      <UiButton v-if="rows.length > limit" @click="limit += 5 * PAGE">Show more</UiButton>
    </div>
  </div>
</template>

<style scoped>
.gap {
  width: 72px;
}
.address {
  padding-block: var(--space-1);
}
.address .row {
  row-gap: 0;
}
.small .grow {
  flex: 1 0 auto;
}
</style>
