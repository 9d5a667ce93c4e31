<script setup lang="ts">
import { Bookmark, BookmarkCheck, Braces, ChartColumn } from '@lucide/vue';
import { computed, watch } from 'vue';
import { formatInstant } from '../../core/text.ts';
import AccountLinks from '../accounts/AccountLinks.vue';
import FindingLinks from '../issues/FindingLinks.vue';
import { useCaseStore } from '../stores/case.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import UiButton from '../ui/UiButton.vue';
import UiCopyButton from '../ui/UiCopyButton.vue';
import UiHighlight from '../ui/UiHighlight.vue';
import QueryState from './QueryState.vue';
import TypeTag from './TypeTag.vue';
import { useLogQuery } from './use-log-query.ts';

const { logIndex, highlight = '' } = defineProps<{ logIndex: number; highlight?: string }>();
const caseStore = useCaseStore();
const navigation = useNavigationStore();
const query = useLogQuery('entry', () => ({ logIndex }));
const entry = query.result;
const bookmarked = computed(() => caseStore.bookmarks.includes(logIndex));

watch(entry, (shown) => void (shown && (navigation.moment = { logIndex: shown.logIndex, time: shown.time })));
</script>

<template>
  <QueryState :query="query" />
  <div v-if="entry" class="stack">
    <div>
      <h2>Entry {{ entry.logIndex }}</h2>
      <p class="row wrap muted small">
        <span>{{ formatInstant(entry.time) }}{{ entry.time === null ? '' : ' UTC' }}</span>
        <TypeTag :type="entry.type" />
      </p>
    </div>
    <FindingLinks :ids="entry.findingIds" />
    <AccountLinks :ids="entry.accountIds" />
    <div class="row wrap">
      <UiButton
        v-if="navigation.view !== 'Timeline'"
        :icon="ChartColumn"
        @click="navigation.showEntry(logIndex)"
        >Show in Timeline</UiButton
      >
      <UiButton
        :icon="bookmarked ? BookmarkCheck : Bookmark"
        :aria-pressed="bookmarked"
        @click="caseStore.toggleBookmark(logIndex)"
        >Bookmark</UiButton
      >
      <UiButton :icon="Braces" @click="navigation.showRaw(logIndex)">Show in Raw</UiButton>
      <UiCopyButton :text="() => entry?.json ?? ''">Copy</UiCopyButton>
    </div>
    <pre class="sunken code mono"><UiHighlight :text="entry.json" :find="highlight" /></pre>
    <p v-if="entry.clipped" class="muted small">This entry is too long to show whole. Raw has the rest.</p>
  </div>
</template>
