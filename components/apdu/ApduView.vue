<script setup lang="ts">
import { computed, reactive, useTemplateRef } from 'vue';
import type { ApduFilter } from '../../core/ledger/views/queries.ts';
import { formatCount, formatInstant, plural } from '../../core/text.ts';
import QueryState from '../entries/QueryState.vue';
import { useChosenRow } from '../entries/use-chosen-row.ts';
import { useRows } from '../entries/use-log-query.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import type { ListHandle } from '../ui/list-handle.ts';
import ListAndDetail from '../ui/ListAndDetail.vue';
import UiBadge from '../ui/UiBadge.vue';
import UiChip from '../ui/UiChip.vue';
import VirtualList from '../ui/VirtualList.vue';
import ApduDetail from './ApduDetail.vue';

const navigation = useNavigationStore();
const list = useTemplateRef<ListHandle>('list');
const choices = reactive<Omit<ApduFilter, 'accountId'>>({ refusedOnly: false, refusal: null });
const filter = computed((): ApduFilter => ({ ...choices, accountId: navigation.account?.id ?? null }));
const query = useRows('apdu', () => ({ filter: filter.value }));
const rows = query.result;
const { cursor, chosen, detailOpen } = useChosenRow(
  () => rows.value,
  () => filter.value,
  () => list.value,
);

function clear(): void {
  Object.assign(choices, { refusedOnly: false, refusal: null });
  navigation.focusAccount(null);
}
</script>

<template>
  <ListAndDetail
    :open="detailOpen"
    :subject="chosen?.commandIndex ?? null"
    back="All commands"
    hint="Choose a command to see its bytes and reply."
    @close="detailOpen = false"
  >
    <div v-if="rows?.all" class="toolbar stack tight">
      <div class="row wrap">
        <h2 class="grow">
          {{ rows.refusals.length > 0 ? 'Refused or unanswered' : 'The device accepted every command' }}
        </h2>
        <UiChip
          v-if="rows.refusals.length > 0"
          :pressed="choices.refusedOnly"
          @click="choices.refusedOnly = !choices.refusedOnly"
          >Only these</UiChip
        >
      </div>
      <ul v-if="rows.refusals.length > 0" class="summary-list sunken divided small" aria-label="Refusals">
        <li v-for="{ key, statusWord, app, meaning, count } in rows.refusals" :key="key">
          <button
            type="button"
            class="plain-row"
            :aria-pressed="choices.refusal === key"
            @click="choices.refusal = choices.refusal === key ? null : key"
          >
            <span class="grow"
              ><strong class="mono">{{ statusWord }}</strong> {{ meaning }}
              <span class="muted">· {{ app }}</span></span
            >
            <span class="muted fixed">×{{ formatCount(count) }}</span>
          </button>
        </li>
      </ul>
      <p class="muted small" role="status">
        <template v-if="rows.total < rows.all">
          {{ formatCount(rows.total) }} of {{ plural(rows.all, 'command')
          }}{{ navigation.account ? ', sent to this account’s app' : '' }}.
          <button type="button" class="link" @click="clear">Clear filters</button>
        </template>
        <template v-else>{{ plural(rows.all, 'command') }} to the device, times in UTC.</template>
      </p>
    </div>
    <QueryState :query="query" />
    <VirtualList
      v-if="rows"
      ref="list"
      v-slot="{ row }"
      v-model:cursor="cursor"
      label="Commands"
      :rows="rows"
      :row-height="66"
      @scrolled="query.scrolledTo"
      @activate="detailOpen = true"
    >
      <div class="grow">
        <p class="row muted small">
          <span class="grow one-line">{{ formatInstant(row.time) }} · {{ row.app }}</span>
          <UiBadge :tone="row.refused ? 'warning' : 'neutral'">{{ row.statusWord ?? 'No reply' }}</UiBadge>
        </p>
        <p class="one-line">
          <strong>{{ row.name }}</strong>
        </p>
        <p class="one-line muted small">{{ row.meaning }}</p>
      </div>
    </VirtualList>
    <p v-if="rows?.all === 0" class="placeholder">
      No device traffic is logged. If the ticket is about the device, ask for a log saved straight after using
      it.
    </p>
    <p v-else-if="rows?.total === 0" class="placeholder">No command fits these filters.</p>
    <template #detail><ApduDetail v-if="chosen" :exchange="chosen" /></template>
  </ListAndDetail>
</template>
