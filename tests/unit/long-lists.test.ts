import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  rowsToDraw,
  rowTop,
  scrollTopFor,
  TALLEST_TRACK,
  trackHeight,
} from '../../components/ui/list-geometry.ts';
import { useWindow } from '../../components/ui/use-window.ts';
import { MAX_LOG_ENTRIES } from '../../core/intake/limits.ts';

const SEEDED = { seed: 1, numRuns: 2000 };
const fraction = fc.double({ min: 0, max: 1, noNaN: true });
const size = fc.record({
  total: fc.oneof(fc.integer({ min: 1, max: 200 }), fc.integer({ min: 1, max: MAX_LOG_ENTRIES })),
  rowHeight: fc.constantFrom(24, 44, 66),
  viewHeight: fc.integer({ min: 160, max: 4000 }),
});
const furthestScroll = (list) => Math.max(0, trackHeight(list) - list.viewHeight);

test('wherever a list is scrolled, the rows drawn fill the view and are in the window asked for', () => {
  fc.assert(
    fc.property(size, fraction, (list, scrolled) => {
      const scrollTop = Math.round(scrolled * furthestScroll(list));
      const { first, end } = rowsToDraw(list, scrollTop);
      expect(trackHeight(list)).toBeLessThanOrEqual(TALLEST_TRACK);
      expect(rowTop(list, scrollTop, first)).toBeLessThanOrEqual(scrollTop);
      expect(rowTop(list, scrollTop, end)).toBeGreaterThanOrEqual(
        Math.min(trackHeight(list), scrollTop + list.viewHeight),
      );
      expect(end - first).toBeLessThan(list.viewHeight / list.rowHeight + 10);

      const { window, scrolledTo } = useWindow();
      scrolledTo({ first, end });
      expect(window().offset).toBeLessThanOrEqual(first);
      expect(window().offset + window().limit).toBeGreaterThanOrEqual(end);
    }),
    SEEDED,
  );
});

test('every row can be brought wholly into view, and one that is in view is not moved', () => {
  fc.assert(
    fc.property(size, fraction, fraction, fc.boolean(), (list, scrolled, along, centred) => {
      const position = Math.round(along * (list.total - 1));
      const wanted = scrollTopFor(list, Math.round(scrolled * furthestScroll(list)), position, centred);
      const scrollTop = Math.max(0, Math.min(furthestScroll(list), wanted));
      const top = rowTop(list, scrollTop, position) - scrollTop;
      expect(top).toBeGreaterThanOrEqual(0);
      expect(top + list.rowHeight).toBeLessThanOrEqual(list.viewHeight);
      expect(scrollTopFor(list, wanted, position, centred)).toBe(wanted);
    }),
    SEEDED,
  );
});

test('a list that has shrunk under its scroll position draws its last rows', () => {
  expect(rowsToDraw({ total: 30, rowHeight: 44, viewHeight: 440 }, 90_000)).toEqual({ first: 16, end: 30 });
});
