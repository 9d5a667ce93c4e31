<script setup lang="ts">
import { ChartColumn, ChevronDown, ChevronRight } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import type { TreeRow } from '../../core/ledger/views/queries.ts';
import QueryState from '../entries/QueryState.vue';
import { askLog, usePrepared, useLogQuery } from '../entries/use-log-query.ts';
import { useNavigationStore } from '../stores/navigation.ts';
import type { ListHandle } from '../ui/list-handle.ts';
import UiButton from '../ui/UiButton.vue';
import UiChip from '../ui/UiChip.vue';
import UiCopyButton from '../ui/UiCopyButton.vue';
import UiHighlight from '../ui/UiHighlight.vue';
import UiSearch from '../ui/UiSearch.vue';
import UiStepper from '../ui/UiStepper.vue';
import VirtualList from '../ui/VirtualList.vue';
import { useTree } from './use-tree.ts';

const LEVELS = [0, 1, 2, 3];
const MAX_INDENT = 8;
const PREVIEW_LENGTH = 2000;

const navigation = useNavigationStore();
const list = useTemplateRef<ListHandle>('list');
const { text, depth, query, cursor, selected, matchLabel, hasMatches, setOpen, expandTo, stepMatch, reveal } =
  useTree(() => list.value);
const rows = query.result;
const node = useLogQuery('treeNode', () =>
  selected.value?.path.length ? { path: selected.value.path, limit: PREVIEW_LENGTH } : null,
).result;

const opens = ({ kind }: TreeRow): boolean => kind === 'range' || kind === 'branch';
const attributesOf = (row: TreeRow): Record<string, unknown> => ({
  'aria-level': row.level + 1,
  'aria-expanded': opens(row) ? row.open : undefined,
});

async function wholeValue(): Promise<string> {
  return (await askLog('treeNode', { path: selected.value?.path ?? [], limit: null }))?.value ?? '';
}

async function jump(): Promise<void> {
  if (!navigation.rawJump) return;
  // Its first field, so that the entry opens.
  await reveal([navigation.rawJump.logIndex, 0], true);
}
watch(() => navigation.rawJump, jump, { immediate: true });

usePrepared('prepareSearch');
</script>

<template>
  <div class="raw">
    <div class="toolbar stack tight">
      <div class="row">
        <UiSearch v-model="text" label="Search keys and values" @step="stepMatch" />
        <UiStepper what="match" :disabled="!hasMatches" @step="stepMatch" />
      </div>
      <div class="chips" role="group" aria-label="Levels to expand">
        <span class="muted small">Expand</span>
        <UiChip v-for="level in LEVELS" :key="level" :pressed="depth === level" @click="expandTo(level)">{{
          level === 0 ? 'None' : `${level} ${level === 1 ? 'level' : 'levels'}`
        }}</UiChip>
      </div>
      <p class="muted small" role="status">
        {{ matchLabel || 'Entries in time order, with secrets hidden.' }}
      </p>
    </div>
    <QueryState :query="query" />
    <VirtualList
      ref="list"
      v-slot="{ row }"
      v-model:cursor="cursor"
      role="tree"
      label="Raw entries"
      :rows="rows ?? { total: 0, offset: 0, rows: [] }"
      :row-height="24"
      :attributes-of="attributesOf"
      @scrolled="query.scrolledTo"
      @activate="(row) => setOpen(row, !row.open)"
      @keydown.right.prevent="selected && setOpen(selected, true)"
      @keydown.left.prevent="selected && setOpen(selected, false)"
    >
      <span
        :class="['node mono', { dimmed: row.dimmed }]"
        :style="{ paddingLeft: `${Math.min(row.level, MAX_INDENT) * 12}px` }"
      >
        <component
          :is="row.open ? ChevronDown : ChevronRight"
          :class="['muted', { leaf: !opens(row) }]"
          aria-hidden="true"
        />
        <span class="one-line">
          <span class="key"
            ><UiHighlight :text="row.label" :find="row.path.length > 1 ? text.trim() : ''" /></span
          >{{ row.kind === 'range' ? '' : ': ' }}
          <span :class="row.kind"
            ><UiHighlight
              :text="row.kind === 'string' ? `&quot;${row.value}&quot;` : row.value"
              :find="text.trim()"
          /></span>
        </span>
      </span>
    </VirtualList>
    <section v-if="node && selected?.path.length" class="chosen stack tight" aria-label="Selected value">
      <div class="value mono" tabindex="0">
        <strong>{{ node.path }}</strong>
        <pre v-if="!opens(selected)">{{ node.value }}{{ node.clipped ? '…' : '' }}</pre>
      </div>
      <div class="row wrap">
        <UiCopyButton :text="() => node?.path ?? ''">Copy path</UiCopyButton>
        <UiCopyButton :text="wholeValue">Copy value</UiCopyButton>
        <UiButton
          :icon="ChartColumn"
          label="Show in Timeline"
          @click="navigation.showEntry(selected.path[0] ?? 0)"
        />
      </div>
    </section>
  </div>
</template>

<style scoped>
.raw {
  display: flex;
  flex-direction: column;
  height: 100%;
  overflow-y: auto;
  background: var(--surface);
}
.node {
  display: flex;
  align-items: center;
  gap: 2px;
  min-width: 0;
  margin-left: -6px;
}
.leaf {
  visibility: hidden;
}
.key {
  font-weight: 600;
}
.branch {
  color: var(--muted);
}
.string {
  color: var(--good);
}
.literal {
  color: var(--accent);
}
.chosen {
  flex: none;
  padding: var(--space-2) var(--space-3);
  border-top: 1px solid var(--line-strong);
}
.value {
  height: 56px;
  overflow-y: auto;
}
pre {
  font: inherit;
  white-space: pre-wrap;
}
</style>
