<script setup lang="ts">
import { ArrowRight } from '@lucide/vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { CHANGE_LABEL } from '../../core/reports/status-lines.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiCard from '../ui/UiCard.vue';

const TONES = { new: 'critical', remains: 'warning', fixed: 'good', untested: 'neutral' } as const;
const MAX_SHOWN = 20;

defineProps<{ comparison: NonNullable<CaseSummary['comparison']>; findings: CaseSummary['findings'] }>();
const navigation = useNavigationStore();
</script>

<template>
  <UiCard title="Between the two logs">
    <div class="stack tight">
      <p class="muted small">Older: {{ comparison.olderName }}<br />Newer: {{ comparison.newerName }}</p>
      <p v-if="comparison.unrelated">
        <strong>They share no account, so they may be from different wallets.</strong>
      </p>
      <ul v-if="comparison.changes.length > 0" class="divided">
        <li
          v-for="{ status, finding } in comparison.changes.slice(0, MAX_SHOWN)"
          :key="finding.id"
          class="change"
        >
          <UiBadge :tone="TONES[status]">{{ CHANGE_LABEL[status] }}</UiBadge>
          <button
            v-if="findings.some(({ id }) => id === finding.id)"
            type="button"
            class="link"
            @click="navigation.showFinding(finding.id)"
          >
            {{ finding.title }}
          </button>
          <p v-else>{{ finding.title }}</p>
        </li>
      </ul>
      <p v-else class="muted">Neither log has an issue.</p>
      <p v-if="comparison.changes.length > MAX_SHOWN" class="muted small">
        And {{ comparison.changes.length - MAX_SHOWN }} more.
      </p>
      <p v-for="{ what, before, after } in comparison.versions" :key="what" class="row wrap">
        <span class="muted">{{ what }}</span> {{ before }} <ArrowRight role="img" aria-label="then" />
        <strong>{{ after }}</strong>
      </p>
      <p v-if="comparison.versions.length === 0" class="muted small">No version is known to have changed.</p>
    </div>
  </UiCard>
</template>

<style scoped>
.change {
  display: grid;
  justify-items: start;
  gap: 2px;
  padding: 6px 0;
}
.link {
  font-weight: 400;
}
</style>
