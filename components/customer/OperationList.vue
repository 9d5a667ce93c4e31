<script setup lang="ts">
import { computed, reactive, ref, shallowRef, useTemplateRef, watch } from 'vue';
import { OPERATION_KINDS, type OperationKind, type OperationRow } from '../../core/ledger/wallet/queries.ts';
import { capitalize } from '../../core/text.ts';
import { shareFilter } from '../stores/filters.ts';
import type { ListHandle } from '../ui/list-handle.ts';
import UiChip from '../ui/UiChip.vue';
import UiSearch from '../ui/UiSearch.vue';
import { useWindow } from '../ui/use-window.ts';
import VirtualList from '../ui/VirtualList.vue';
import AwaitAnswer from './AwaitAnswer.vue';
import InsetList from './InsetList.vue';
import OperationDialog from './OperationDialog.vue';
import OperationLine from './OperationLine.vue';
import { useWalletQuery } from './use-wallet-query.ts';

const ROW_HEIGHT = 66;
const SEARCHABLE_FROM = 6;

const { holdingId, only = null } = defineProps<{
  /** Null for every account's. */
  holdingId: string | null;
  only?: OperationKind | null;
  empty: string;
}>();
const filter = reactive({ kind: only, text: '' });
const list = useTemplateRef<ListHandle>('list');
const cursor = ref<number | null>(null);
const opened = shallowRef<OperationRow | null>(null);
const { window, scrolledTo } = useWindow();
const operations = useWalletQuery('operations', () => ({ holdingId, ...filter, ...window() }));
if (holdingId !== null) shareFilter('operations', () => ({ holdingId, ...filter }));
// A filter that keeps none, or all, tells nothing.
const kinds = computed(() => {
  const counts = operations.result.value?.counts;
  return only || !counts
    ? []
    : OPERATION_KINDS.filter((kind) => counts[kind] > 0 && counts[kind] < counts.all);
});

watch(filter, () => {
  cursor.value = null;
  list.value?.toTop();
});
</script>

<template>
  <div class="stack tight">
    <AwaitAnswer v-slot="{ answer }" :query="operations">
      <p v-if="answer.counts[only ?? 'all'] === 0" class="muted">{{ empty }}</p>
      <template v-else>
        <div v-if="answer.counts[only ?? 'all'] >= SEARCHABLE_FROM" class="row">
          <UiSearch v-model="filter.text" label="Hash, address or type" />
        </div>
        <div v-if="kinds.length > 0" class="chips">
          <UiChip :pressed="filter.kind === null" :count="answer.counts.all" @click="filter.kind = null"
            >All</UiChip
          >
          <UiChip
            v-for="kind in kinds"
            :key="kind"
            :pressed="filter.kind === kind"
            :count="answer.counts[kind]"
            @click="filter.kind = filter.kind === kind ? null : kind"
            >{{ capitalize(kind) }}</UiChip
          >
        </div>
        <p class="muted small" role="status">
          {{
            answer.total === 0
              ? 'No operation matches. Clear the search or the filter.'
              : 'Times in UTC. Values at that day’s rate.'
          }}
        </p>
        <InsetList class="operations" :height="answer.total * ROW_HEIGHT + 1">
          <VirtualList
            ref="list"
            v-slot="{ row }"
            v-model:cursor="cursor"
            label="Operations"
            :rows="answer"
            :row-height="ROW_HEIGHT"
            @scrolled="scrolledTo"
            @activate="opened = $event"
          >
            <OperationLine :row="row" :names-account="holdingId === null" />
          </VirtualList>
        </InsetList>
      </template>
    </AwaitAnswer>
    <OperationDialog v-if="opened" :row="opened" @close="opened = null" />
  </div>
</template>

<style scoped>
.operations {
  margin-inline: calc(-1 * var(--space-3));
  border-top: 1px solid var(--line);
}
</style>
