<script setup lang="ts">
import { ChartColumn } from '@lucide/vue';
import { watchEffect } from 'vue';
import type { ApduRow } from '../../core/ledger/views/queries.ts';
import { formatInstant } from '../../core/text.ts';
import FindingLinks from '../issues/FindingLinks.vue';
import { useNavigationStore } from '../stores/navigation.ts';
import UiButton from '../ui/UiButton.vue';

const HEADER_FIELDS = ['Class', 'Instruction', 'P1', 'P2', 'Length'];

const { exchange } = defineProps<{ exchange: ApduRow }>();
const navigation = useNavigationStore();
watchEffect(() => void (navigation.moment = { logIndex: exchange.commandIndex, time: exchange.time }));
</script>

<template>
  <div class="stack">
    <div>
      <h2>{{ exchange.name }}</h2>
      <p class="muted small">
        {{ formatInstant(exchange.time) }}{{ exchange.time === null ? '' : ' UTC' }} · {{ exchange.app }}
      </p>
    </div>
    <FindingLinks :ids="[exchange.findingId]" />
    <div>
      <UiButton
        :icon="ChartColumn"
        @click="navigation.showEntry(exchange.replyIndex ?? exchange.commandIndex)"
        >Show in Timeline</UiButton
      >
    </div>
    <section class="stack tight">
      <h3>Command</h3>
      <dl v-if="/^[\da-f]{8}/.test(exchange.command)" class="header">
        <div v-for="(field, i) in HEADER_FIELDS" :key="field">
          <dt class="muted small">{{ field }}</dt>
          <dd class="mono">{{ exchange.command.slice(2 * i, 2 * i + 2) || 'none' }}</dd>
        </div>
      </dl>
      <p class="sunken code mono">{{ exchange.command }}</p>
    </section>
    <section class="stack tight">
      <h3>Reply</h3>
      <p>
        <span v-if="exchange.statusWord" class="mono">{{ exchange.statusWord }} · </span
        >{{ exchange.meaning }}
      </p>
      <p v-if="exchange.reply" class="sunken code mono">{{ exchange.reply }}</p>
    </section>
  </div>
</template>

<style scoped>
.header {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-4);
}
</style>
