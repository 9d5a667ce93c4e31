<script setup lang="ts">
import { computed } from 'vue';
import type { Finding } from '../../core/finding.ts';
import { plural } from '../../core/text.ts';
import UiCard from '../ui/UiCard.vue';
import UiDisclosure from '../ui/UiDisclosure.vue';
import FindingRow from './FindingRow.vue';

const { findings } = defineProps<{ findings: readonly Finding[] }>();
const notable = computed(() => findings.filter((finding) => finding.standing !== 'routine'));
const routine = computed(() => findings.filter((finding) => finding.standing === 'routine'));
</script>

<template>
  <UiCard title="Other findings">
    <ul v-if="notable.length > 0" class="divided">
      <li v-for="finding in notable" :key="finding.title"><FindingRow :finding="finding" /></li>
    </ul>
    <p v-else class="muted">Nothing else needs attention.</p>
    <UiDisclosure v-if="routine.length > 0" :label="`${plural(routine.length, 'routine message')} set aside`">
      <ul class="divided">
        <li v-for="finding in routine" :key="finding.title"><FindingRow :finding="finding" /></li>
      </ul>
    </UiDisclosure>
  </UiCard>
</template>
