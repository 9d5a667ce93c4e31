<script setup lang="ts">
import { useId } from 'vue';

defineProps<{ title: string }>();
const headingId = useId();
</script>

<template>
  <section class="card" :aria-labelledby="headingId">
    <header class="row wrap">
      <h2 :id="headingId" class="grow">{{ title }}</h2>
      <slot name="aside" />
    </header>
    <slot />
  </section>
</template>

<style scoped>
.card {
  padding: var(--space-3);
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface);
}
header {
  margin-bottom: var(--space-2);
}
h2.grow {
  flex: auto;
}
</style>
