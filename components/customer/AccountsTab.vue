<script setup lang="ts">
import { Star } from '@lucide/vue';
import { computed, reactive, ref, useTemplateRef, watch } from 'vue';
import { ORDER_LABEL, RANGE_LABEL } from '../../core/ledger/wallet/labels.ts';
import type { AccountOrder, WalletOverview } from '../../core/ledger/wallet/queries.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import type { ListHandle } from '../ui/list-handle.ts';
import ListAndDetail from '../ui/ListAndDetail.vue';
import UiButton from '../ui/UiButton.vue';
import UiChip from '../ui/UiChip.vue';
import UiSearch from '../ui/UiSearch.vue';
import { useWindow } from '../ui/use-window.ts';
import VirtualList from '../ui/VirtualList.vue';
import AwaitAnswer from './AwaitAnswer.vue';
import FileWarnings from './FileWarnings.vue';
import HoldingDetail from './HoldingDetail.vue';
import HoldingLine from './HoldingLine.vue';
import TabColumns from './TabColumns.vue';
import TracesCard from './TracesCard.vue';
import { useWalletQuery } from './use-wallet-query.ts';

const UNFILTERED = { text: '', starredOnly: false, withTokens: true };

const { overview } = defineProps<{ overview: WalletOverview }>();
const navigation = useNavigationStore();
const filter = reactive({ ...UNFILTERED, order: overview.order });
const range = ref(overview.range);
const orders = computed(() => new Set([overview.order, ...(Object.keys(ORDER_LABEL) as AccountOrder[])]));

const list = useTemplateRef<ListHandle>('list');
const cursor = ref<number | null>(null);
const { window, scrolledTo } = useWindow();
const holdings = useWalletQuery('holdings', () => ({
  ...filter,
  ...window(),
  range: range.value,
  parentId: null,
  locate: navigation.holdingId,
}));

watch(filter, () => list.value?.toTop());
// The open account stays marked wherever a new order puts it, and is brought into view when a link opens it.
let shownId: string | null = null;
let shownAt: number | null = null;
watch(
  holdings.result,
  (answer) => {
    const located = answer?.located ?? null;
    const isNew = shownId !== navigation.holdingId;
    if (located !== null && isNew) list.value?.reveal(located);
    else if (located !== shownAt && navigation.holdingId !== null) cursor.value = located;
    [shownId, shownAt] = [navigation.holdingId, located];
  },
  { flush: 'post' },
);
</script>

<template>
  <TabColumns v-if="overview.accounts !== 'listed'">
    <FileWarnings :overview="overview" />
    <TracesCard v-if="overview.accounts !== 'none'" :traces="overview.traces" />
  </TabColumns>
  <ListAndDetail
    v-else
    :open="navigation.holdingId !== null"
    :subject="navigation.holdingId"
    back="Accounts"
    hint="Choose an account to see its balance and operations."
    @close="navigation.holdingId = null"
  >
    <div class="toolbar stack tight">
      <FileWarnings :overview="overview" />
      <div class="row">
        <UiSearch
          v-model="filter.text"
          label="Search accounts"
          title="By name, asset, address or transaction hash"
        />
        <select v-model="filter.order" class="field" aria-label="Sort by">
          <option v-for="order in orders" :key="order" :value="order">{{ ORDER_LABEL[order] }}</option>
        </select>
      </div>
      <div class="chips">
        <UiChip :pressed="filter.starredOnly" @click="filter.starredOnly = !filter.starredOnly">
          <Star class="star" aria-hidden="true" />Starred
        </UiChip>
        <UiChip :pressed="filter.withTokens" @click="filter.withTokens = !filter.withTokens">Tokens</UiChip>
        <label class="row range small muted">
          Change over
          <select v-model="range" class="field">
            <option v-for="(label, name) in RANGE_LABEL" :key="name" :value="name">{{ label }}</option>
          </select>
        </label>
      </div>
    </div>
    <AwaitAnswer v-slot="{ answer }" :query="holdings">
      <div v-if="answer.total === 0" class="placeholder" role="status">
        <p>
          {{
            filter.text === '' ? 'The customer has starred none of these.' : 'No account or token matches.'
          }}
        </p>
        <UiButton @click="Object.assign(filter, UNFILTERED)">Show all accounts</UiButton>
      </div>
      <VirtualList
        ref="list"
        v-slot="{ row }"
        v-model:cursor="cursor"
        label="Customer’s accounts"
        :rows="answer"
        :row-height="52"
        @scrolled="scrolledTo"
        @activate="navigation.holdingId = $event.id"
      >
        <HoldingLine :row="row" names-parent />
      </VirtualList>
    </AwaitAnswer>
    <template #detail>
      <HoldingDetail
        v-if="navigation.holdingId"
        :id="navigation.holdingId"
        :key="navigation.holdingId"
        :range="range"
      />
    </template>
  </ListAndDetail>
</template>

<style scoped>
svg.star {
  width: 13px;
  height: 13px;
}
.range {
  gap: 6px;
  margin-left: auto;
}
.range .field {
  height: 26px;
  padding-inline: var(--space-1);
}
</style>
