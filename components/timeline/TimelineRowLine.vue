<script setup lang="ts">
import { Bookmark, ChevronDown, ChevronRight } from '@lucide/vue';
import type { TimelineRow } from '../../core/ledger/views/queries.ts';
import { formatCount } from '../../core/text.ts';
import EntryLine from '../entries/EntryLine.vue';

defineProps<{ row: TimelineRow; highlight: string; bookmarked: boolean }>();
</script>

<template>
  <EntryLine
    :entry="row"
    :text="row.foundIn ?? row.text"
    :highlight="row.isContext ? '' : highlight"
    :class="{ dimmed: row.isContext, nested: row.inGroup }"
  >
    <Bookmark v-if="bookmarked && !row.group" class="bookmark" role="img" aria-label="Bookmarked" />
    <span v-if="row.isContext" class="note">context</span>
    <strong v-if="row.group" class="note group">
      {{ formatCount(row.group.size) }} entries
      <component
        :is="row.group.open ? ChevronDown : ChevronRight"
        role="img"
        :aria-label="row.group.open ? 'open' : 'closed'"
      />
    </strong>
  </EntryLine>
</template>

<style scoped>
.nested {
  padding-left: var(--space-3);
  border-left: 2px solid var(--line-strong);
}
.note {
  flex: none;
}
.group {
  display: inline-flex;
  align-items: center;
  color: var(--text);
}
svg.bookmark {
  width: 13px;
  height: 13px;
  color: var(--accent);
  fill: currentcolor;
}
</style>
