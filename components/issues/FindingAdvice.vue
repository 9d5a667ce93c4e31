<script setup lang="ts">
import { ExternalLink } from '@lucide/vue';
import type { Finding } from '../../core/finding.ts';

defineProps<{ finding: Finding }>();
</script>

<template>
  <p v-if="finding.causes.length > 0" class="muted">{{ finding.causes.join(' ') }}</p>
  <div>
    <p><strong>Next step.</strong> {{ finding.advice }}</p>
    <a v-if="finding.helpUrl" class="help small" :href="finding.helpUrl" target="_blank" rel="noreferrer">
      Ledger’s help article <ExternalLink aria-hidden="true" />
    </a>
  </div>
</template>

<style scoped>
.help {
  display: inline-flex;
  align-items: center;
  gap: var(--space-1);
  min-height: 24px;
  font-weight: 600;
}
.help svg.lucide {
  width: 13px;
  height: 13px;
}
</style>
