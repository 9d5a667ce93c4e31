<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { ref } from 'vue';
import { formatClock, formatCount, plural } from '../../core/text.ts';
import type { RequestRows } from '../../extension/live-view.ts';
import { sendMessage } from '../../extension/protocol.ts';
import { useCaseStore } from '../stores/case.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import UiDisclosure from '../ui/UiDisclosure.vue';

const PAGE = 25;

const { count } = defineProps<{ count: number }>();
const caseStore = useCaseStore();
const isOpen = ref(false);
const offset = ref(0);
const page = computedAsync(
  async (): Promise<RequestRows | null> =>
    isOpen.value && count > 0
      ? sendMessage('getRequests', { key: caseStore.key ?? '', offset: offset.value, limit: PAGE })
      : null,
  null,
);
</script>

<template>
  <UiCard title="What was sent">
    <p v-if="count === 0" class="muted">No look-up has been made for this case.</p>
    <UiDisclosure
      v-else
      :label="`${plural(count, 'request')} for this case`"
      @toggle="isOpen = $event.newState === 'open'"
    >
      <div v-if="page" class="stack tight small">
        <p v-if="page.dropped > 0" class="muted">
          The first {{ formatCount(page.dropped) }} are no longer listed.
        </p>
        <ol class="divided">
          <li v-for="(request, i) in page.rows" :key="page.offset + i" class="request">
            <p>
              <strong>{{ request.purpose }}</strong>{{ ' ' }}
              <span class="muted"
                >{{ formatClock(request.time) }} · {{ request.failure ?? `HTTP ${request.status}` }}</span
              >
            </p>
            <p class="mono">
              {{ request.body === null ? 'GET' : 'POST' }} {{ request.host }}{{ request.path }}
            </p>
            <p v-if="request.body" class="mono muted">{{ request.body }}</p>
          </li>
        </ol>
        <div v-if="page.total > PAGE" class="row wrap">
          <UiButton :disabled="offset === 0" @click="offset -= PAGE">Earlier</UiButton>
          <UiButton :disabled="offset + PAGE >= page.total" @click="offset += PAGE">Later</UiButton>
          <span class="muted"
            >{{ formatCount(page.offset + 1) }} to {{ formatCount(page.offset + page.rows.length) }}</span
          >
        </div>
      </div>
    </UiDisclosure>
  </UiCard>
</template>

<style scoped>
.request {
  padding-block: var(--space-1);
}
</style>
