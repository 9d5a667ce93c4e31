<script setup lang="ts">
import { computed } from 'vue';
import { useCaseStore } from '../stores/case.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import FindingLine from './FindingLine.vue';

const { ids } = defineProps<{ ids: readonly (string | null)[] }>();
const caseStore = useCaseStore();
const navigation = useNavigationStore();
const findings = computed(() => caseStore.summary?.findings.filter(({ id }) => ids.includes(id)) ?? []);
</script>

<template>
  <ul v-if="findings.length > 0" class="sunken divided">
    <li v-for="finding in findings" :key="finding.id">
      <button type="button" class="plain-row" @click="navigation.showFinding(finding.id)">
        <FindingLine :finding="finding" />
      </button>
    </li>
  </ul>
</template>
