<script setup lang="ts">
import { computed } from 'vue';
import type { AccountSummary } from '../../core/case/accounts.ts';
import { formatAmount } from '../../core/chains/amounts.ts';
import { accountLabel, SYNC_LABEL } from '../../core/reports/status-lines.ts';
import { balanceLine } from '../../core/reports/live-lines.ts';
import { listSome, plural } from '../../core/text.ts';
import { useLiveStore } from '../stores/live.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import UiBadge from '../ui/UiBadge.vue';

const TONES = { synced: 'good', failed: 'critical', unknown: 'neutral' } as const;

const { account, issues } = defineProps<{ account: AccountSummary; issues: number }>();
const navigation = useNavigationStore();
const liveStore = useLiveStore();
const focused = computed(() => navigation.account?.id === account.id);

const details = computed((): string => {
  const { cachedBalance, currencyId, operations, tokens, derivationMode, keyIsExtended } = account;
  const saved = cachedBalance === null ? null : formatAmount(BigInt(cachedBalance), currencyId);
  const tickers = (tokens ?? []).map((token) => token.ticker ?? token.id);
  const live = liveStore.byId.get(account.id);
  return [
    live?.balance && `${balanceLine(live, currencyId)} on chain`,
    keyIsExtended && (derivationMode.replaceAll('_', ' ') || 'legacy'),
    operations !== null && plural(operations, 'operation'),
    tickers.length > 0 && `tokens: ${listSome(tickers, 8)}`,
    saved && `${saved} when last saved`,
    issues > 0 && plural(issues, 'issue'),
  ]
    .filter(Boolean)
    .join(' · ');
});
</script>

<template>
  <li>
    <button
      type="button"
      :class="['plain-row account', { dimmed: navigation.account && !focused }]"
      :aria-pressed="focused"
      title="Focus on this account"
      @click="navigation.focusAccount(focused ? null : account.id)"
    >
      <span class="row wrap heading">
        <span class="grow">
          <strong class="name">{{ account.currencyName }}</strong>{{ ' ' }}
          <span class="mono muted label">{{ accountLabel(account) }}</span>
        </span>
        <UiBadge :tone="TONES[account.sync.status]">{{ SYNC_LABEL[account.sync.status] }}</UiBadge>
      </span>
      <span v-if="details" class="muted small">{{ details }}</span>
    </button>
  </li>
</template>

<style scoped>
.account {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0;
}
.name {
  margin-right: var(--space-1);
  font-weight: 550;
}
.label {
  display: inline-block;
}
.heading {
  row-gap: 2px;
}
.heading .grow {
  min-width: 130px;
}
</style>
