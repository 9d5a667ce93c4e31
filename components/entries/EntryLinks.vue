<script setup lang="ts" generic="Row extends EntryRow">
import type { EntryRow } from '../../core/ledger/views/queries.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import EntryLine from './EntryLine.vue';

defineProps<{ entries: readonly Row[] }>();
const navigation = useNavigationStore();
</script>

<template>
  <ol class="sunken divided">
    <li v-for="entry in entries" :key="entry.logIndex">
      <button
        type="button"
        class="plain-row"
        :title="entry.text"
        @click="navigation.showEntry(entry.logIndex)"
      >
        <EntryLine :entry="entry"><slot :entry="entry" /></EntryLine>
      </button>
    </li>
  </ol>
</template>
