<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Flow } from '../../core/ledger/flows/flows.ts';
import { flowName } from '../../core/reports/status-lines.ts';
import { formatClock } from '../../core/text.ts';
import AccountLinks from '../accounts/AccountLinks.vue';
import FindingLinks from '../issues/FindingLinks.vue';
import FlowSteps from '../issues/FlowSteps.vue';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import UiDisclosure from '../ui/UiDisclosure.vue';

const FIRST_FLOWS = 4;

const { flows } = defineProps<{ flows: readonly Flow[] }>();
const showAll = ref(false);
const shown = computed(() => flows.toReversed().slice(0, showAll.value ? undefined : FIRST_FLOWS));
const lastUnfinished = computed(() => flows.findLast(({ outcome }) => outcome !== 'completed'));

function heading(flow: Flow): string {
  return `${flowName(flow)}: ${flow.outcome ?? 'no end logged'}${flow.time === null ? '' : `, ${formatClock(flow.time).replace(' ', '\u00a0')}`}`;
}
</script>

<template>
  <UiCard title="What the customer tried">
    <div class="stack tight">
      <UiDisclosure
        v-for="flow in shown"
        :key="flow.firstIndex"
        :label="heading(flow)"
        :open="flow === lastUnfinished"
      >
        <div class="stack tight">
          <FlowSteps :flow="flow" />
          <FindingLinks :ids="[flow.findingId]" />
          <AccountLinks :ids="flow.accountId ? [flow.accountId] : []" />
        </div>
      </UiDisclosure>
      <UiButton v-if="shown.length < flows.length" @click="showAll = true"
        >Show {{ flows.length - shown.length }} earlier</UiButton
      >
    </div>
  </UiCard>
</template>
