<script setup lang="ts">
import { Crosshair, X } from '@lucide/vue';
import { computed } from 'vue';
import type { AccountSummary } from '../../core/case/accounts.ts';
import type { Finding } from '../../core/finding.ts';
import { accountLabel } from '../../core/reports/status-lines.ts';
import { formatClock } from '../../core/text.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import UiButton from '../ui/UiButton.vue';

const { account, findings } = defineProps<{ account: AccountSummary; findings: readonly Finding[] }>();
const navigation = useNavigationStore();
const finding = computed(
  () => navigation.finding ?? findings.find(({ accountIds }) => accountIds.includes(account.id)),
);
const moment = computed(() => navigation.moment ?? finding.value?.evidence[0]);
</script>

<template>
  <nav class="ribbon row small" aria-label="Account in focus">
    <Crosshair class="icon" aria-hidden="true" />
    <div class="grow links">
      <button type="button" class="link one-line" @click="navigation.showAccount(account.id)">
        {{ account.currencyName }} {{ accountLabel(account) }}
      </button>
      <button
        v-if="finding"
        type="button"
        class="link one-line issue"
        :title="finding.title"
        @click="navigation.showFinding(finding.id)"
      >
        {{ finding.title }}
      </button>
      <button v-if="moment" type="button" class="link fixed" @click="navigation.showEntry(moment.logIndex)">
        {{ moment.time === null ? `Entry ${moment.logIndex}` : formatClock(moment.time) }}
      </button>
    </div>
    <UiButton
      variant="quiet"
      :icon="X"
      label="Clear the focus (Esc)"
      @click="navigation.focusAccount(null)"
    />
  </nav>
</template>

<style scoped>
.ribbon {
  flex: none;
  padding: 2px var(--space-2) 2px var(--space-3);
  border-bottom: 1px solid var(--line);
  background: var(--accent-soft);
}
.icon {
  color: var(--accent);
}
.links {
  display: flex;
  flex-wrap: wrap;
  column-gap: var(--space-3);
}
.issue {
  flex: 1 1 120px;
  max-width: max-content;
}
.issue,
.fixed {
  font-weight: 400;
}
</style>
