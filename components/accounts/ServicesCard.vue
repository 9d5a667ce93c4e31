<script setup lang="ts">
import { useLiveStore } from '../stores/live.ts';
import UiBadge from '../ui/UiBadge.vue';
import UiCard from '../ui/UiCard.vue';

const STATES = {
  current: { label: 'Nothing new', tone: 'good' },
  outdated: { label: 'Update on offer', tone: 'warning' },
  incident: { label: 'Incident', tone: 'warning' },
  unknown: { label: 'Not known', tone: 'neutral' },
} as const;

const liveStore = useLiveStore();
</script>

<template>
  <UiCard v-if="liveStore.view?.services" title="Updates and outages">
    <ul class="stack tight">
      <li v-for="{ what, state, detail } in liveStore.view.services" :key="what">
        <p class="row wrap">
          <strong class="grow">{{ what }}</strong>
          <UiBadge :tone="STATES[state].tone">{{ STATES[state].label }}</UiBadge>
        </p>
        <p class="muted small">{{ detail }}.</p>
      </li>
    </ul>
  </UiCard>
</template>
