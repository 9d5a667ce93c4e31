<script setup lang="ts">
import { useElementSize } from '@vueuse/core';

import { computed, shallowRef, useTemplateRef } from 'vue';
import { groupBy, toggled } from '../../core/collections.ts';
import { WORKFLOW_LABEL, type Finding, type Severity, type Workflow } from '../../core/finding.ts';
import { findingLabel } from '../../core/reports/status-lines.ts';
import { formatCount, plural } from '../../core/text.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import { lookOf } from '../ui/tone.ts';
import { layOut } from '../ui/treemap.ts';
import UiCard from '../ui/UiCard.vue';
import UiChip from '../ui/UiChip.vue';

/** In square pixels. The map grows to fit, so that even the smallest block can be read. */
const AREA: Readonly<Record<Severity, number>> = { critical: 26_000, warning: 18_500, info: 14_000 };
const MIN_HEIGHT = 64;
const MAX_BLOCKS = 10;

const LINE_HEIGHT = 16;

const { findings } = defineProps<{ findings: readonly Finding[] }>();
const navigation = useNavigationStore();
const { width } = useElementSize(useTemplateRef<HTMLElement>('map'));
const chosen = shallowRef<Workflow[]>([]);

const notable = computed(() =>
  findings.filter(
    ({ standing, kind }) => standing !== 'routine' && kind !== 'no-fault' && kind !== 'inconclusive',
  ),
);
const routineCount = computed(() => findings.filter(({ standing }) => standing === 'routine').length);
const chips = computed(() =>
  [...groupBy(notable.value, ({ workflow }) => workflow)].flatMap(([workflow, { length }]) =>
    workflow ? [{ workflow, count: length }] : [],
  ),
);
const shown = computed(() =>
  notable.value.filter(
    ({ workflow }) => chosen.value.length === 0 || (workflow !== null && chosen.value.includes(workflow)),
  ),
);

const layout = computed(() => {
  const mapped = shown.value.slice(0, MAX_BLOCKS);
  if (mapped.length === 0 || width.value === 0) return { height: 0, blocks: [] };
  const area = mapped.reduce((sum, { severity }) => sum + AREA[severity], 0);
  const height = Math.max(MIN_HEIGHT, Math.round(area / Math.min(width.value, 560)));
  const blocks = layOut(mapped, ({ severity }) => AREA[severity], width.value, height).map((block) => ({
    finding: block.item,
    look: lookOf(block.item),
    style: { ...block.style, '--lines': Math.max(1, Math.floor((block.height - 30) / LINE_HEIGHT)) },
  }));
  return { height, blocks };
});
</script>

<template>
  <UiCard title="Findings">
    <div class="stack tight">
      <div v-if="chips.length > 1" class="chips" role="group" aria-label="Filter by workflow">
        <UiChip
          v-for="{ workflow, count } in chips"
          :key="workflow"
          :pressed="chosen.includes(workflow)"
          :count="count"
          @click="chosen = toggled(chosen, workflow)"
          >{{ WORKFLOW_LABEL[workflow] }}</UiChip
        >
      </div>
      <div v-show="notable.length > 0" ref="map" class="map" :style="{ height: `${layout.height}px` }">
        <button
          v-for="{ finding, look, style } in layout.blocks"
          :key="finding.id"
          type="button"
          :class="['block small', `tone-${look.tone}`, { dimmed: !navigation.isLit(finding) }]"
          :style="style"
          :title="finding.title"
          @click="navigation.showFinding(finding.id)"
        >
          <span class="label"
            ><component :is="look.icon" aria-hidden="true" /><span class="one-line"
              >{{ findingLabel(finding)
              }}{{ finding.count > 1 ? ` ×${formatCount(finding.count)}` : '' }}</span
            ></span
          >
          <span class="title">{{ finding.title }}</span>
        </button>
      </div>
      <p v-if="notable.length === 0" class="muted">Nothing here needs attention.</p>
      <p v-if="shown.length > MAX_BLOCKS || routineCount > 0" class="small">
        <button type="button" class="link" @click="navigation.showFinding(null)">
          {{
            shown.length > MAX_BLOCKS
              ? `${shown.length - MAX_BLOCKS} more in Issues`
              : `${plural(routineCount, 'routine message')} set aside in Issues`
          }}
        </button>
      </p>
    </div>
  </UiCard>
</template>

<style scoped>
.map {
  position: relative;
  margin: 0 -4px -4px 0;
}
.block {
  position: absolute;
  display: flex;
  flex-direction: column;
  gap: 2px;
  padding: 6px var(--space-2);
  overflow: hidden;
  border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent);
  border-radius: var(--radius-small);
  background: var(--tone-soft);
  line-height: 16px;
  text-align: left;
  cursor: pointer;
}
.block:hover {
  border-color: var(--tone);
}
.block.dimmed {
  border-style: dashed;
  background: none;
}
.label {
  display: flex;
  align-items: center;
  gap: var(--space-1);
  color: var(--tone);
  font-weight: 650;
}
.label svg.lucide {
  width: 13px;
  height: 13px;
}
.title {
  display: -webkit-box;
  overflow: hidden;
  overflow-wrap: break-word;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: var(--lines);
}
</style>
