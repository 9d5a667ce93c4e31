/**
 * Where the rows of a long list are. They all have one height, so nothing here depends on their number,
 * whereas the libraries measure every row whenever that number changes.
 */

/** Browsers limit an element's height, and sooner on a dense screen. A longer list scrolls faster instead. */
export const TALLEST_TRACK = 8_000_000;
/** Rows drawn past each edge. */
const OVERSCAN = 4;

export interface ListSize {
  total: number;
  rowHeight: number;
  viewHeight: number;
}

/** `end` is past the last row. */
export interface RowRange {
  first: number;
  end: number;
}

export function trackHeight({ total, rowHeight }: ListSize): number {
  return Math.min(total * rowHeight, TALLEST_TRACK);
}

/** Pixels of the list for each pixel scrolled. */
function pace({ total, rowHeight, viewHeight }: ListSize): number {
  const whole = total * rowHeight;
  return whole > TALLEST_TRACK ? (whole - viewHeight) / (TALLEST_TRACK - viewHeight) : 1;
}

export function rowsToDraw(size: ListSize, scrollTop: number): RowRange {
  const { total, rowHeight, viewHeight } = size;
  // A list that has just shrunk has not reported its scroll yet.
  const top = Math.min(scrollTop * pace(size), total * rowHeight - viewHeight);
  return {
    first: Math.max(0, Math.floor(top / rowHeight) - OVERSCAN),
    end: Math.min(total, Math.ceil((top + viewHeight) / rowHeight) + OVERSCAN),
  };
}

/** Within the track. */
export function rowTop(size: ListSize, scrollTop: number, position: number): number {
  return Math.round(position * size.rowHeight - scrollTop * (pace(size) - 1));
}

/** Where to scroll for the whole row to show: the least move, or to the middle if it is `centred`. */
export function scrollTopFor(size: ListSize, scrollTop: number, position: number, centred: boolean): number {
  const top = position * size.rowHeight;
  const furthest = Math.floor(top / pace(size));
  const nearest = Math.ceil((top + size.rowHeight - size.viewHeight) / pace(size));
  if (scrollTop >= nearest && scrollTop <= furthest) return scrollTop;
  if (centred) return Math.round((nearest + furthest) / 2);
  return scrollTop > furthest ? furthest : nearest;
}
