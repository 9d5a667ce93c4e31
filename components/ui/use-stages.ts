import { onScopeDispose, ref, type Ref } from 'vue';

/** A busy machine may never be idle, and a page that is out of view gets no frames. */
const LONGEST_WAIT_MS = 50;

/** Counts from 0 up to `last`, a step after each paint, so that what matters most is on screen first. */
export function useStages(last: number): Ref<number> {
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
  stepWhenIdle();
  onScopeDispose(() => cancelIdleCallback(waiting));
  return stage;
}
