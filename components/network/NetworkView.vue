<script setup lang="ts">
import { computed, reactive, useTemplateRef } from 'vue';
import type { NetworkFilter } from '../../core/ledger/views/queries.ts';
import { formatCount, formatInstant, plural } from '../../core/text.ts';
import EntryDetail from '../entries/EntryDetail.vue';
import QueryState from '../entries/QueryState.vue';
import { useChosenRow } from '../entries/use-chosen-row.ts';
import { useRows } from '../entries/use-log-query.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import type { ListHandle } from '../ui/list-handle.ts';
import ListAndDetail from '../ui/ListAndDetail.vue';
import UiBadge from '../ui/UiBadge.vue';
import UiChip from '../ui/UiChip.vue';
import UiDisclosure from '../ui/UiDisclosure.vue';
import UiHighlight from '../ui/UiHighlight.vue';
import UiSearch from '../ui/UiSearch.vue';
import VirtualList from '../ui/VirtualList.vue';
import { FAILURE_LABEL, FAILURES, resultOf } from './failure-labels.ts';
import HostTable from './HostTable.vue';

defineProps<{ allLogged: boolean }>();
const navigation = useNavigationStore();
const list = useTemplateRef<ListHandle>('list');
const choices = reactive<Omit<NetworkFilter, 'accountId'>>({ failure: null, host: null, text: '' });
const filter = computed((): NetworkFilter => ({
  ...choices,
  text: choices.text.trim(),
  accountId: navigation.account?.id ?? null,
}));
const query = useRows('network', () => ({ filter: filter.value }));
const rows = query.result;
const { cursor, chosen, detailOpen } = useChosenRow(
  () => rows.value,
  () => filter.value,
  () => list.value,
);

function choose(failure: NetworkFilter['failure']): void {
  choices.failure = choices.failure === failure ? null : failure;
}

function clear(): void {
  Object.assign(choices, { failure: null, host: null, text: '' });
  navigation.focusAccount(null);
}
</script>

<template>
  <ListAndDetail
    :open="detailOpen"
    :subject="chosen?.logIndex ?? null"
    back="All requests"
    hint="Choose a request to see its entries."
    @close="detailOpen = false"
  >
    <div v-if="rows?.all" class="toolbar stack tight">
      <div class="row"><UiSearch v-model="choices.text" label="Search requests" /></div>
      <div class="chips" role="group" aria-label="Filter by failure">
        <UiChip
          :pressed="choices.failure === 'any'"
          :count="FAILURES.reduce((sum, kind) => sum + (rows?.failures[kind] ?? 0), 0)"
          @click="choose('any')"
          >Failed</UiChip
        >
        <UiChip
          v-for="kind in FAILURES"
          :key="kind"
          :pressed="choices.failure === kind"
          :count="rows.failures[kind]"
          @click="choose(kind)"
          >{{ FAILURE_LABEL[kind] }}</UiChip
        >
      </div>
      <UiDisclosure :label="`By host${choices.host ? `: ${choices.host}` : ''}`" open
        ><HostTable v-model="choices.host" :hosts="rows.hosts"
      /></UiDisclosure>
      <p class="muted small" role="status">
        <template v-if="rows.total < rows.all">
          {{ formatCount(rows.total) }} of {{ plural(rows.all, 'request') }}.
          <button type="button" class="link" @click="clear">Clear filters</button>
        </template>
        <template v-else
          >{{ plural(rows.all, 'request') }}, times in UTC.{{
            allLogged ? '' : ' Most successes and time-outs are not logged.'
          }}</template
        >
      </p>
    </div>
    <QueryState :query="query" />
    <VirtualList
      v-if="rows"
      ref="list"
      v-slot="{ row }"
      v-model:cursor="cursor"
      label="Requests"
      :rows="rows"
      :row-height="48"
      @scrolled="query.scrolledTo"
      @activate="detailOpen = true"
    >
      <div class="grow">
        <p class="row muted small">
          <span class="grow one-line"
            >{{ formatInstant(row.time) }} · {{ row.method ?? (row.via === 'rtk' ? 'Query' : 'Request')
            }}{{ row.durationMs === null ? '' : ` · ${formatCount(row.durationMs)} ms` }}</span
          >
          <UiBadge :tone="resultOf(row).tone">{{ resultOf(row).label }}</UiBadge>
        </p>
        <p class="one-line mono">
          <UiHighlight :text="row.target.replace(/^https:\/\//, '')" :find="filter.text" />
        </p>
      </div>
    </VirtualList>
    <p v-if="rows?.all === 0" class="placeholder">
      No request is logged. That does not show a healthy network: most successes and time-outs are never
      logged.
    </p>
    <p v-else-if="rows?.total === 0" class="placeholder">No request fits these filters.</p>
    <template #detail>
      <div v-if="chosen" class="stack">
        <div class="stack tight">
          <p>
            <UiBadge :tone="resultOf(chosen).tone">{{ resultOf(chosen).label }}</UiBadge>
          </p>
          <p class="mono">{{ chosen.method }} {{ chosen.target }}</p>
          <p v-if="chosen.requestIndex !== null && chosen.replyIndex !== null" class="muted small">
            The reply is below.
            <button type="button" class="link" @click="navigation.showEntry(chosen.requestIndex)">
              Show the request in Timeline
            </button>
          </p>
        </div>
        <EntryDetail :log-index="chosen.logIndex" />
      </div>
    </template>
  </ListAndDetail>
</template>
