import { useTimeoutFn } from '@vueuse/core';
import { onScopeDispose, ref, type Ref } from 'vue';

/** The first paint is finished on other threads, and more work on this one would hold it up. */
const FIRST_PAINT_MS = 50;
/** A busy machine may never be idle. */
const LONGEST_WAIT_MS = 50;

/** Counts from 0 up to `last`, a step at a time, so that what matters most is on screen first. */
export function useStages(last: number): Ref<number> {
  // A page that is out of view has its timers slowed, and nobody to be quick for.
  const stage = ref(document.hidden ? last : 0);
  let waiting = 0;
  function stepWhenIdle(): void {
    if (stage.value >= last) return;
    waiting = requestIdleCallback(
      () => {
        stage.value++;
        stepWhenIdle();
      },
      { timeout: LONGEST_WAIT_MS },
    );
  }
  useTimeoutFn(stepWhenIdle, FIRST_PAINT_MS);
  onScopeDispose(() => cancelIdleCallback(waiting));
  return stage;
}
