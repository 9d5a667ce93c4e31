import { ref } from 'vue';
import type { Window } from '../../core/ledger/views/queries.ts';
import type { RowRange } from './list-geometry.ts';

/** The window moves by this many rows, and reaches at least as far past each end of what is drawn. */
const STEP = 20;

export interface FollowingWindow {
  window(): Window;
  scrolledTo(drawn: RowRange): void;
}

/** The rows of a virtual list to ask the worker for. */
export function useWindow(): FollowingWindow {
  const offset = ref(0);
  const end = ref(2 * STEP);
  return {
    window: () => ({ offset: offset.value, limit: end.value - offset.value }),
    scrolledTo(drawn) {
      offset.value = Math.max(0, Math.floor(drawn.first / STEP) - 1) * STEP;
      end.value = (Math.floor(drawn.end / STEP) + 2) * STEP;
    },
  };
}
