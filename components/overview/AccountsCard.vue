<script setup lang="ts">
import { computed, ref } from 'vue';
import type { AccountSummary } from '../../core/case/accounts.ts';
import type { CaseSummary } from '../../core/case/summary.ts';
import { currencyName } from '../../core/chains/currencies.ts';
import { isIssue } from '../../core/finding.ts';
import { formatCount } from '../../core/text.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import AccountRow from './AccountRow.vue';

const FIRST_ROWS = 15;
const MORE_ROWS = 250;

const { summary } = defineProps<{ summary: CaseSummary }>();
const limit = ref(FIRST_ROWS);

function issuesOf({ id }: AccountSummary): number {
  return summary.findings.filter((finding) => isIssue(finding) && finding.accountIds.includes(id)).length;
}

const rows = computed(() =>
  summary.accounts
    .map((account) => ({
      account,
      issues: issuesOf(account),
      failed: Number(account.sync.status === 'failed'),
    }))
    .sort(
      (a, b) =>
        b.failed - a.failed ||
        b.issues - a.issues ||
        a.account.currencyName.localeCompare(b.account.currencyName),
    ),
);

const navigation = useNavigationStore();
</script>

<template>
  <UiCard title="Accounts">
    <template v-if="summary.log" #aside><span class="muted small">Choose one to focus on it</span></template>
    <div class="stack tight">
      <ul class="divided accounts">
        <AccountRow
          v-for="{ account, issues } in rows.slice(0, limit)"
          :key="account.id"
          :account="account"
          :issues="issues"
        />
      </ul>
      <UiButton v-if="rows.length > limit" @click="limit += MORE_ROWS"
        >Show {{ formatCount(Math.min(MORE_ROWS, rows.length - limit)) }} more</UiButton
      >
      <p v-for="({ currencyId, tokens }, i) in summary.sharedTokens" :key="i" class="muted small">
        Tokens on {{ currencyName(currencyId) }}:
        {{
          tokens
            .slice(0, 20)
            .map((token) => token.ticker ?? token.id)
            .join(', ')
        }}{{ tokens.length > 20 ? ' and more' : '' }}. The log does not say in which account.
      </p>
      <p v-if="!summary.accountsComplete" class="muted small">
        These are the accounts that the log mentions; the customer may have more.
      </p>
      <p>
        <button type="button" class="link" @click="navigation.showAccount(null)">
          Addresses and balances in Accounts
        </button>
      </p>
    </div>
  </UiCard>
</template>

<style scoped>
.accounts {
  margin-inline: calc(-1 * var(--space-3));
}
</style>
