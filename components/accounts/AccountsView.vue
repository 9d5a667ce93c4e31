<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import type { Health } from '../../core/live/portfolio.ts';
import { useLiveStore } from '../stores/live.ts';
import AccountList from './AccountList.vue';
import HealthTiles from './HealthTiles.vue';
import LiveCard from './LiveCard.vue';
import RequestsCard from './RequestsCard.vue';
import ValueMap from './ValueMap.vue';

const { summary } = defineProps<{ summary: CaseSummary }>();
const liveStore = useLiveStore();
const health = shallowRef<Health[]>([]);
const accounts = computed(() =>
  summary.accounts.flatMap((account) => {
    const live = liveStore.byId.get(account.id);
    return live ? [{ account, live }] : [];
  }),
);
</script>

<template>
  <p v-if="!liveStore.view" class="placeholder">Loading the accounts…</p>
  <div v-else class="accounts stack">
    <div class="stack">
      <LiveCard :summary="summary" />
      <HealthTiles v-if="accounts.length > 0" v-model="health" :accounts="accounts" />
      <ValueMap :accounts="accounts" />
    </div>
    <div class="stack">
      <AccountList v-if="accounts.length > 0" v-model:health="health" :accounts="accounts" />
      <p v-else class="placeholder">
        This file names no accounts. A log saved after a sync usually does, and so does app.json.
      </p>
      <RequestsCard :count="liveStore.view.requestCount" />
    </div>
  </div>
</template>

<style scoped>
.accounts {
  max-width: 1180px;
  margin-inline: auto;
  padding: var(--space-3);
}
@media (min-width: 860px) {
  .accounts {
    grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
  }
}
</style>
