<script setup lang="ts">
import { Crosshair } from '@lucide/vue';
import { computed } from 'vue';
import { accountLabel } from '../../core/reports/status-lines.ts';
import { useCaseStore } from '../stores/case.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import UiChip from '../ui/UiChip.vue';

const MAX_SHOWN = 12;

const { ids } = defineProps<{ ids: readonly string[] }>();
const caseStore = useCaseStore();
const navigation = useNavigationStore();
const accounts = computed(() => caseStore.summary?.accounts.filter(({ id }) => ids.includes(id)) ?? []);
</script>

<template>
  <div v-if="accounts.length > 0" class="chips" role="group" aria-label="Focus on an account">
    <UiChip
      v-for="account in accounts.slice(0, MAX_SHOWN)"
      :key="account.id"
      :pressed="navigation.account?.id === account.id"
      title="Focus on this account"
      @click="navigation.focusAccount(navigation.account?.id === account.id ? null : account.id)"
    >
      <Crosshair class="icon" aria-hidden="true" />
      <span class="one-line">{{ account.currencyName }} {{ accountLabel(account) }}</span>
    </UiChip>
    <span v-if="accounts.length > MAX_SHOWN" class="muted small"
      >and {{ accounts.length - MAX_SHOWN }} more</span
    >
  </div>
</template>

<style scoped>
svg.icon {
  width: 13px;
  height: 13px;
}
</style>
