<script setup lang="ts">
import { computed } from 'vue';
import { SEVERITY_RANK, type Finding } from '../../core/finding.ts';
import { BUCKETS } from '../../core/ledger/views/queries.ts';
import { formatClock } from '../../core/text.ts';
import { useLogQuery } from '../entries/use-log-query.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import { lookOf } from '../ui/tone.ts';

const { findings, activeId } = defineProps<{ findings: readonly Finding[]; activeId: string | null }>();
const navigation = useNavigationStore();
const histogram = useLogQuery('histogram', () => ({})).result;

const lights = computed(() =>
  (histogram.value?.buckets ?? []).flatMap(({ findingIds }, bucket) => {
    const here = findings
      .filter(({ id }) => findingIds.includes(id))
      .sort((a, b) => SEVERITY_RANK[a.severity] - SEVERITY_RANK[b.severity]);
    const finding = here.find(({ id }) => id === activeId) ?? here[0];
    return finding ? [{ bucket, finding }] : [];
  }),
);
</script>

<template>
  <!-- A picture of the list below, which is where the keyboard reaches the same findings. -->
  <div
    class="session"
    role="img"
    :aria-label="`The session, with errors in ${lights.length} of its ${BUCKETS} parts`"
  >
    <div class="strip">
      <span
        v-for="{ bucket, finding } in lights"
        :key="bucket"
        :class="['light', `tone-${lookOf(finding).tone}`, { active: finding.id === activeId }]"
        :style="{ gridColumn: bucket + 1 }"
        :title="finding.title"
        @click="navigation.showFinding(finding.id)"
      />
    </div>
    <p class="ends muted small">
      <template v-if="histogram?.byTime">
        <span>{{ formatClock(histogram.buckets[0]?.start ?? 0) }}</span>
        <span>{{ formatClock(histogram.end) }}</span>
      </template>
      <template v-else-if="histogram"><span>First entry</span><span>Last entry</span></template>
    </p>
  </div>
</template>

<style scoped>
.strip {
  display: grid;
  grid-template-columns: repeat(80, 1fr);
  height: 20px;
  border-radius: 4px;
  background: var(--sunken);
}
.light {
  margin-block: 4px;
  border-radius: 1px;
  background: var(--tone);
  cursor: pointer;
}
.light.active {
  margin-block: 0;
}
.ends {
  display: flex;
  justify-content: space-between;
  min-height: 18px;
}
</style>
