<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { ref } from 'vue';
import type { LiveMode } from '../../core/settings.ts';
import { sendMessage } from '../../extension/protocol.ts';
import WhatIsSent from '../accounts/WhatIsSent.vue';
import { useSettingsStore } from '../stores/settings.ts';
import UiCard from '../ui/UiCard.vue';

const CHOICES = [
  { value: 'automatic', label: 'Automatically', note: 'As soon as a case is opened.' },
  { value: 'on-request', label: 'Only when I ask', note: 'Nothing is sent until you choose Check now.' },
  { value: 'never', label: 'Never', note: 'Everything else works offline.' },
] as const;

defineProps<{ mode: LiveMode }>();
const settingsStore = useSettingsStore();
const recipients = computedAsync(() => sendMessage('allRecipients'), []);
const refusals = ref(0);

async function choose(mode: LiveMode): Promise<void> {
  refusals.value = (await settingsStore.chooseLiveMode(mode)) ? 0 : refusals.value + 1;
}
</script>

<template>
  <UiCard title="Live checks">
    <div class="stack">
      <!-- Drawn anew after a refusal, so that the stored choice shows again. -->
      <div :key="refusals" class="stack tight" role="radiogroup" aria-label="When to check">
        <label v-for="{ value, label, note } in CHOICES" :key="value" class="row">
          <input type="radio" name="mode" :checked="mode === value" @change="choose(value)" />
          <span
            ><strong>{{ label }}.</strong> <span class="muted">{{ note }}</span></span
          >
        </label>
      </div>
      <p v-if="refusals > 0" role="alert">The browser’s permission was not given, so nothing was changed.</p>
      <WhatIsSent v-if="recipients.length > 0" :recipients="recipients" />
    </div>
  </UiCard>
</template>
