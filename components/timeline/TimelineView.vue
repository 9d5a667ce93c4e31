<script setup lang="ts">
import { Bookmark } from '@lucide/vue';
import { computed, ref, useTemplateRef, watch } from 'vue';
import type { TimelineRow } from '../../core/ledger/views/queries.ts';
import { formatCount, plural } from '../../core/text.ts';
import EntryDetail from '../entries/EntryDetail.vue';
import QueryState from '../entries/QueryState.vue';
import { usePrepared, useLogQuery } from '../entries/use-log-query.ts';
import { useShortcuts } from '../shell/use-shortcuts.ts';
import { useCaseStore } from '../stores/case.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import type { ListHandle } from '../ui/list-handle.ts';
import ListAndDetail from '../ui/ListAndDetail.vue';
import UiButton from '../ui/UiButton.vue';
import UiChip from '../ui/UiChip.vue';
import UiSearch from '../ui/UiSearch.vue';
import UiStepper from '../ui/UiStepper.vue';
import VirtualList from '../ui/VirtualList.vue';
import TimelineChart from './TimelineChart.vue';
import TimelineRowLine from './TimelineRowLine.vue';
import TypeLegend from './TypeLegend.vue';
import { useTimeline } from './use-timeline.ts';

const FILTER_NAMES = {
  types: 'type',
  account: 'account',
  text: 'search',
  time: 'time range',
  errors: 'errors only',
  bookmarks: 'bookmarks',
} as const;

const { entryCount } = defineProps<{ entryCount: number }>();
const caseStore = useCaseStore();
const navigation = useNavigationStore();
const list = useTemplateRef<ListHandle>('list');
const { choices, filter, query, cursor, selected, note, clear, toggleGroup, land, step } = useTimeline(
  () => list.value,
);
const rows = query.result;
const histogram = useLogQuery('histogram', () => ({})).result;
const previewedType = ref<string | null>(null);
const detailOpen = ref(false);

const stepsTo = computed(() => (filter.value.text === '' ? 'error' : 'match'));
const hidden = computed(() =>
  Object.entries(FILTER_NAMES).flatMap(([key, name]) => {
    const count = rows.value?.hiddenBy[key as keyof typeof FILTER_NAMES];
    return count === undefined ? [] : [`${name} hides ${formatCount(count)}`];
  }),
);

function activate(row: TimelineRow): void {
  selected.value = row.logIndex;
  if (row.group) toggleGroup(row);
  else detailOpen.value = true;
}

function bookmarkSelected(): void {
  if (selected.value !== null) caseStore.toggleBookmark(selected.value);
}

async function jump(): Promise<void> {
  if (!navigation.timelineJump) return;
  detailOpen.value = false;
  await land(navigation.timelineJump.logIndex);
}
watch(() => navigation.timelineJump, jump, { immediate: true });
watch(selected, (logIndex) => void (logIndex === null && (detailOpen.value = false)));

useShortcuts(
  { n: () => void step('error', 1), p: () => void step('error', -1), b: bookmarkSelected },
  () => navigation.mode === 'Diagnostic' && navigation.view === 'Timeline',
);

usePrepared('prepareSearch');
</script>

<template>
  <ListAndDetail
    :open="detailOpen"
    :subject="selected"
    back="Timeline"
    hint="Choose an entry to see all of it."
    @close="detailOpen = false"
  >
    <div class="toolbar stack tight">
      <template v-if="histogram">
        <TimelineChart
          v-model="choices.buckets"
          :histogram="histogram"
          :lit-types="previewedType ? [previewedType] : choices.types"
        />
        <TypeLegend
          v-model="choices.types"
          :types="histogram.types"
          @preview="(type) => (previewedType = type)"
        />
      </template>
      <div class="row wrap controls">
        <UiSearch
          v-model="choices.text"
          label="Search entries"
          @step="(direction) => step(stepsTo, direction)"
        />
        <UiStepper
          :what="stepsTo"
          :disabled="!rows?.matching"
          @step="(direction) => step(stepsTo, direction)"
        />
        <UiButton
          :icon="Bookmark"
          label="Bookmark the selected entry"
          :disabled="selected === null"
          @click="bookmarkSelected"
        />
      </div>
      <div class="chips">
        <UiChip :pressed="choices.errorsOnly" @click="choices.errorsOnly = !choices.errorsOnly"
          >Errors</UiChip
        >
        <UiChip
          :pressed="choices.bookmarksOnly"
          :count="caseStore.bookmarks.length"
          @click="choices.bookmarksOnly = !choices.bookmarksOnly"
          >Bookmarks</UiChip
        >
        <UiChip
          v-if="filter.text"
          :pressed="choices.withContext"
          @click="choices.withContext = !choices.withContext"
          >Context lines</UiChip
        >
        <UiChip v-else :pressed="choices.grouped" @click="choices.grouped = !choices.grouped"
          >Group runs</UiChip
        >
        <UiChip v-if="choices.buckets" pressed @click="choices.buckets = null">Time range</UiChip>
      </div>
      <p class="muted small" role="status">
        <template v-if="rows && hidden.length > 0">
          {{ formatCount(rows.matching) }} of {{ plural(entryCount, 'entry', 'entries') }}:
          {{ hidden.join(', ') }}.
          <button type="button" class="link" @click="clear">Clear filters</button>
        </template>
        <template v-else>{{ plural(entryCount, 'entry', 'entries') }}, times in UTC.</template>
        {{ note }}
      </p>
    </div>
    <QueryState :query="query" />
    <VirtualList
      ref="list"
      v-slot="{ row }"
      v-model:cursor="cursor"
      label="Entries"
      :rows="rows ?? { total: 0, offset: 0, rows: [] }"
      :row-height="44"
      @scrolled="query.scrolledTo"
      @activate="activate"
    >
      <TimelineRowLine
        :row="row"
        :highlight="filter.text"
        :bookmarked="caseStore.bookmarks.includes(row.logIndex)"
      />
    </VirtualList>
    <p v-if="rows?.total === 0" class="placeholder">
      No entry fits all of these filters. Clear one to see more.
    </p>
    <template #detail>
      <EntryDetail v-if="selected !== null" :log-index="selected" :highlight="filter.text" />
    </template>
  </ListAndDetail>
</template>

<style scoped>
.controls {
  gap: 6px;
}
</style>
