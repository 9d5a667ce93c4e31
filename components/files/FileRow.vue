<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; name: string; note: string }>();
</script>

<template>
  <li class="row file">
    <component :is="icon" class="muted" aria-hidden="true" />
    <div class="grow">
      <p class="name">{{ name }}</p>
      <p v-if="note" class="muted small">{{ note }}</p>
    </div>
    <slot />
  </li>
</template>

<style scoped>
.file {
  padding: var(--space-2) 0;
}
.name {
  line-height: 1.35;
}
</style>
