<script setup lang="ts" generic="Name extends string">
import { computed, nextTick, shallowReactive, useTemplateRef, watch } from 'vue';

const { names, active } = defineProps<{ names: readonly Name[]; active: Name }>();
defineSlots<{ default(props: { page: Name }): unknown }>();
const pages = useTemplateRef<HTMLElement>('pages');
const activePage = (): HTMLElement | null | undefined => pages.value?.querySelector(':scope > :not([inert])');

// A page is built when it is first shown, and then kept with its filters and scroll position.
const visited = shallowReactive(new Set<Name>([active]));
const built = computed(() => names.filter((name) => visited.has(name)));
watch(
  () => active,
  async (name) => {
    visited.add(name);
    // A link in the page that is now hidden had the keyboard.
    const wasInside = pages.value?.contains(document.activeElement);
    await nextTick();
    if (wasInside && !activePage()?.contains(document.activeElement)) activePage()?.focus();
  },
);
</script>

<template>
  <div ref="pages" class="pages">
    <div
      v-for="name in built"
      :key="name"
      class="page"
      role="tabpanel"
      tabindex="-1"
      :aria-label="name"
      :inert="name !== active"
    >
      <slot :page="name" />
    </div>
  </div>
</template>

<style scoped>
.pages {
  display: grid;
  flex: 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  min-height: 0;
}
.page {
  position: relative;
  grid-area: 1 / 1;
  overflow-y: auto;
  outline: 0;
}
/* Not `display: none`, which would lose the scroll position. The second line spares restyling all that is in it. */
.page[inert] {
  visibility: hidden;
  content-visibility: hidden;
}
</style>
