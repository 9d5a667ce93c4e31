<script setup lang="ts">
import EntryLinks from '../entries/EntryLinks.vue';
import QueryState from '../entries/QueryState.vue';
import { useLogQuery } from '../entries/use-log-query.ts';

const RELATIONS = { network: 'Network failure', device: 'Device', sync: 'Sync', error: 'Other' } as const;

const { logIndex, findingId } = defineProps<{ logIndex: number; findingId: string }>();
const query = useLogQuery('surroundings', () => ({ logIndex, findingId }));
const context = query.result;
</script>

<template>
  <QueryState :query="query" />
  <template v-if="context">
    <section class="stack tight" aria-label="The entries before">
      <h3>The entries before <span class="muted small zone">UTC</span></h3>
      <EntryLinks v-if="context.before.length > 0" :entries="context.before" />
      <p v-else class="muted">This is the log’s first entry, so what led to it is not known.</p>
    </section>
    <section class="stack tight" aria-label="Related, in the 5 seconds before">
      <h3>Related, in the 5 seconds before</h3>
      <EntryLinks
        v-if="context.related.length > 0"
        v-slot="{ entry }"
        :entries="context.related.map((row) => ({ ...row, mark: null }))"
      >
        <strong class="relation">{{ RELATIONS[entry.relation] }}</strong>
      </EntryLinks>
      <p v-else class="muted">No network failure, device refusal, sync or other error is logged.</p>
      <p v-if="context.moreRelated > 0" class="muted small">
        And {{ context.moreRelated }} earlier, in the Timeline.
      </p>
    </section>
  </template>
</template>

<style scoped>
.zone {
  font-weight: 400;
}
.relation {
  flex: none;
}
</style>
