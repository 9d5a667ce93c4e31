<script setup lang="ts">
import { ref } from 'vue';
import browser from 'webextension-polyfill';
import { GATEWAY_RULE, parseGateway } from '../../core/settings.ts';
import { saveSettings } from '../../extension/settings.ts';
import UiButton from '../ui/UiButton.vue';
import UiCard from '../ui/UiCard.vue';

const { gateway } = defineProps<{ gateway: string | null }>();
const text = ref(gateway ?? '');
const outcome = ref('');

async function save(): Promise<string> {
  if (text.value.trim() === '') {
    await saveSettings({ gateway: null });
    return 'Saved. Look-ups go straight to each service.';
  }
  const url = parseGateway(text.value);
  if (url === null) return `Not saved. ${GATEWAY_RULE}`;
  const { protocol, hostname } = new URL(url);
  const allowed = await browser.permissions
    .request({ origins: [`${protocol}//${hostname}/*`] })
    .catch(() => false);
  if (!allowed) return `Not saved: Logside needs permission to reach ${hostname}.`;
  await saveSettings({ gateway: url });
  return `Saved. Every look-up goes through ${url}.`;
}
</script>

<template>
  <UiCard title="Gateway">
    <form class="stack tight" @submit.prevent="save().then((said) => (outcome = said))">
      <p class="muted">
        If your team has a proxy, Logside can send <span class="mono">https://HOST/PATH</span> to
        <span class="mono">GATEWAY/HOST/PATH</span>. Otherwise leave this empty.
      </p>
      <div class="row">
        <input
          v-model="text"
          class="field grow"
          aria-label="Gateway address"
          placeholder="https://gateway.example.com"
          spellcheck="false"
        />
        <UiButton type="submit">Save</UiButton>
      </div>
      <p role="status">{{ outcome }}</p>
    </form>
  </UiCard>
</template>
