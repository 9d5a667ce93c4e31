<script setup lang="ts">
import { computed, ref } from 'vue';
import { toggled } from '../../core/collections.ts';
import type { Histogram } from '../../core/ledger/views/queries.ts';
import TypeTag from '../entries/TypeTag.vue';
import UiChip from '../ui/UiChip.vue';

const FIRST_TYPES = 4;

const { types } = defineProps<{ types: Histogram['types'] }>();
const chosen = defineModel<string[]>({ required: true });
const emit = defineEmits<{ preview: [type: string | null] }>();
const showAll = ref(false);
const shown = computed(() =>
  types.filter(({ type }, i) => showAll.value || i < FIRST_TYPES || chosen.value.includes(type)),
);
</script>

<template>
  <div class="chips" role="group" aria-label="Filter by type">
    <UiChip
      v-for="{ type, count } in shown"
      :key="type"
      :pressed="chosen.includes(type)"
      :count="count"
      @click="chosen = toggled(chosen, type)"
      @preview="(on) => emit('preview', on ? type : null)"
    >
      <TypeTag :type="type" />
    </UiChip>
    <button
      v-if="showAll || shown.length < types.length"
      type="button"
      class="link small"
      :aria-expanded="showAll"
      @click="showAll = !showAll"
    >
      {{ showAll ? 'Fewer types' : `${types.length - shown.length} more` }}
    </button>
  </div>
</template>
