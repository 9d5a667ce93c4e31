<script setup lang="ts">
import { ref } from 'vue';
import type { TimeRange } from '../../core/ledger/wallet/queries.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import { useWindow } from '../ui/use-window.ts';
import VirtualList from '../ui/VirtualList.vue';
import AwaitAnswer from './AwaitAnswer.vue';
import HoldingLine from './HoldingLine.vue';
import InsetList from './InsetList.vue';
import { useWalletQuery } from './use-wallet-query.ts';

const { parentId, range } = defineProps<{ parentId: string; range: TimeRange }>();
const navigation = useNavigationStore();
const cursor = ref<number | null>(null);
const { window, scrolledTo } = useWindow();
const tokens = useWalletQuery('holdings', () => ({
  ...window(),
  parentId,
  range,
  text: '',
  order: 'balance|desc' as const,
  starredOnly: false,
  withTokens: true,
  locate: null,
}));
</script>

<template>
  <div>
    <AwaitAnswer v-slot="{ answer }" :query="tokens">
      <InsetList :height="answer.total * 52">
        <VirtualList
          v-slot="{ row }"
          v-model:cursor="cursor"
          label="Tokens"
          :rows="answer"
          :row-height="52"
          @scrolled="scrolledTo"
          @activate="navigation.showHolding($event.id)"
        >
          <HoldingLine :row="row" />
        </VirtualList>
      </InsetList>
    </AwaitAnswer>
  </div>
</template>
