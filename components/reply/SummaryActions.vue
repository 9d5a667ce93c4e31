<script setup lang="ts">
import { Check, CircleAlert, Copy, TextCursorInput } from '@lucide/vue';
import { computed } from 'vue';
import type { CaseSummary } from '../../core/case/summary.ts';
import { quickSummary } from '../../core/reports/quick-summary.ts';
import { useCaseStore } from '../stores/case.ts';
import UiButton from '../ui/UiButton.vue';
import UiDisclosure from '../ui/UiDisclosure.vue';
import AudienceDialog from './AudienceDialog.vue';
import { useReply } from './use-reply.ts';

const { summary } = defineProps<{ summary: CaseSummary }>();
const caseStore = useCaseStore();
const text = computed(() => quickSummary(summary));
const { state, insert, copy, cancel } = useReply(() => text.value);
</script>

<template>
  <div class="stack tight">
    <div class="row wrap">
      <UiButton
        v-if="caseStore.ticket"
        class="main"
        variant="primary"
        :icon="TextCursorInput"
        :aria-busy="state.is === 'inserting'"
        @click="insert('if-internal')"
      >
        Insert summary
      </UiButton>
      <UiButton v-if="caseStore.ticket" :icon="Copy" label="Copy summary" @click="copy">Copy</UiButton>
      <UiButton v-else class="main" variant="primary" :icon="Copy" @click="copy">Copy summary</UiButton>
    </div>
    <div role="status" class="status">
      <p v-if="state.is === 'done' || state.is === 'failed'" :class="['outcome small', state.is]">
        <component :is="state.is === 'done' ? Check : CircleAlert" aria-hidden="true" />
        {{ state.message }}
      </p>
    </div>
    <UiDisclosure label="Preview the summary">
      <pre class="preview sunken code small">{{ text }}</pre>
    </UiDisclosure>
    <AudienceDialog
      v-if="state.is === 'asking'"
      :audience="state.audience"
      :can-switch="state.canSwitch"
      @answer="insert"
      @close="cancel"
    />
  </div>
</template>

<style scoped>
.button.main {
  flex: 1 0 auto;
  max-width: 340px;
}
.status:not(:has(p)) {
  margin-top: calc(-1 * var(--space-2));
}
.outcome {
  display: flex;
  gap: 6px;
  font-weight: 600;
}
.done {
  color: var(--good);
}
.failed {
  color: var(--critical);
}
.preview {
  font-family: inherit;
}
</style>
