<script setup lang="ts">
import { computedAsync } from '@vueuse/core';
import { ref, watch } from 'vue';
import browser from 'webextension-polyfill';
import { GATEWAY_RULE, parseGateway } from '../../core/settings.ts';
import { saveSettings } from '../../extension/settings.ts';
import { originPattern } from '../../extension/sites.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';
import SettingField from './SettingField.vue';

const { gateway } = defineProps<{ gateway: string | null }>();
const text = ref(gateway ?? '');
watch(
  () => gateway,
  () => (text.value = gateway ?? ''),
);
const outcome = ref('');

function accessTo(url: string): browser.Permissions.Permissions {
  return { origins: [originPattern(url)] };
}

/** A policy names a gateway, but cannot grant access to it. */
const hasAccess = computedAsync(() => !gateway || browser.permissions.contains(accessTo(gateway)), true);

async function allow(url: string): Promise<boolean> {
  const allowed = await browser.permissions.request(accessTo(url)).catch(() => false);
  hasAccess.value ||= allowed;
  return allowed;
}

async function save(): Promise<string> {
  if (text.value.trim() === '') {
    await saveSettings({ gateway: null });
    return 'Saved. Look-ups go straight to each service.';
  }
  const url = parseGateway(text.value);
  if (url === null) return `Not saved. ${GATEWAY_RULE}`;
  if (!(await allow(url))) return `Not saved: Logside needs permission to reach ${new URL(url).hostname}.`;
  await saveSettings({ gateway: url });
  return `Saved. Every look-up goes through ${url}.`;
}
</script>

<template>
  <UiCard title="Gateway">
    <form class="stack tight" @submit.prevent="save().then((said) => (outcome = said))">
      <p class="muted">
        If your team has a proxy, Logside can send <span class="mono">https://HOST/PATH</span> to
        <span class="mono">GATEWAY/HOST/PATH</span>.
      </p>
      <SettingField v-slot="{ labelId, locked }" name="gateway" label="Gateway address">
        <div class="row">
          <input
            v-model="text"
            class="field grow"
            :aria-labelledby="labelId"
            :placeholder="locked ? 'None' : 'https://gateway.example.com'"
            spellcheck="false"
          />
          <UiButton v-if="!locked" type="submit">Save</UiButton>
        </div>
      </SettingField>
      <p v-if="gateway && !hasAccess" class="muted">
        If the connection check cannot reach it, the gateway may need your permission.
        <button type="button" class="link" @click="allow(gateway)">Allow access</button>
      </p>
      <p role="status">{{ outcome }}</p>
    </form>
  </UiCard>
</template>
