<script setup lang="ts">
import { Circle, CircleCheck, CircleDashed, CircleX } from '@lucide/vue';
import type { Flow } from '../../core/ledger/flows/flows.ts';
import { useNavigationStore } from '../stores/navigation.ts';

const LOOKS = {
  done: { icon: CircleCheck, tone: 'good', word: 'Done' },
  stopped: { icon: CircleX, tone: 'critical', word: 'Stopped here' },
  unknown: { icon: CircleDashed, tone: 'neutral', word: 'Not logged' },
  skipped: { icon: Circle, tone: 'neutral', word: 'Not reached' },
} as const;

defineProps<{ flow: Flow }>();
const navigation = useNavigationStore();
</script>

<template>
  <ol>
    <li
      v-for="{ label, status, logIndex } in flow.steps"
      :key="label"
      :class="['row step', `tone-${LOOKS[status].tone}`, status]"
    >
      <component :is="LOOKS[status].icon" class="icon" aria-hidden="true" />
      <span class="grow">
        <button
          v-if="logIndex !== null"
          type="button"
          class="link"
          title="Show in Timeline"
          @click="navigation.showEntry(logIndex)"
        >
          {{ label }}
        </button>
        <template v-else>{{ label }}</template>
      </span>
      <span class="word small">{{ LOOKS[status].word }}</span>
    </li>
  </ol>
</template>

<style scoped>
.step {
  min-height: 26px;
  line-height: 1.3;
}
.link {
  font-weight: inherit;
}
.icon,
.stopped .word {
  color: var(--tone);
}
.word,
.unknown,
.skipped {
  color: var(--muted);
}
.word {
  flex: none;
}
.stopped {
  font-weight: 650;
}
</style>
