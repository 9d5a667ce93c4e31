<script setup lang="ts">
import { useSettingsStore } from '../stores/settings.ts';
import LogoMark from '../ui/LogoMark.vue';
import ConnectionCheck from './ConnectionCheck.vue';
import GatewayCard from './GatewayCard.vue';
import LiveModeCard from './LiveModeCard.vue';

const settingsStore = useSettingsStore();
</script>

<template>
  <main class="stack options">
    <header class="row">
      <LogoMark />
      <h1>Logside settings</h1>
    </header>
    <template v-if="settingsStore.settings">
      <LiveModeCard :mode="settingsStore.settings.liveMode" />
      <GatewayCard :gateway="settingsStore.settings.gateway" />
      <ConnectionCheck />
    </template>
  </main>
</template>

<style scoped>
.options {
  max-width: 680px;
  margin-inline: auto;
  padding: var(--space-5) var(--space-3);
}
h1 {
  font-size: var(--text-large);
  font-weight: 650;
}
</style>
