<script setup lang="ts">
import { CircleAlert, X } from '@lucide/vue';
import type { Notice } from '../../extension/case-view.ts';
import { useCaseStore } from '../stores/case.ts';
import UiButton from '../ui/UiButton.vue';
import UiCallout from '../ui/UiCallout.vue';

defineProps<{ notice: Notice }>();
const caseStore = useCaseStore();
</script>

<template>
  <UiCallout :tone="notice.code === 'permission' ? 'warning' : 'critical'" :icon="CircleAlert" role="alert">
    <div>
      <p>
        <strong>{{ notice.cause }}</strong>
      </p>
      <p class="muted small">{{ notice.fileName }}</p>
    </div>
    <p>{{ notice.nextStep }}</p>
    <div v-if="notice.canRetry" class="row wrap">
      <UiButton v-if="notice.grant" @click="caseStore.allowAndRetry(notice)">{{
        notice.grant.label
      }}</UiButton>
      <UiButton @click="caseStore.change({ do: 'retry', id: notice.id })">Try again</UiButton>
    </div>
    <template #aside>
      <UiButton
        class="dismiss"
        variant="quiet"
        :icon="X"
        label="Dismiss"
        @click="caseStore.change({ do: 'dismiss', id: notice.id })"
      />
    </template>
  </UiCallout>
</template>

<style scoped>
.dismiss {
  margin: -6px -8px 0 0;
}
</style>
