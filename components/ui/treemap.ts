import { hierarchy, treemap, treemapSquarify } from 'd3-hierarchy';

export interface Block<Item> {
  item: Item;
  width: number;
  height: number;
  style: Record<'left' | 'top' | 'width' | 'height', string>;
}

/** Squares are laid out and then widened, since text needs width more than height. */
const STRETCH = 2;
const GAP = 4;

export function layOut<Item extends object>(
  items: readonly Item[],
  weightOf: (item: Item) => number,
  width: number,
  height: number,
): Block<Item>[] {
  const root = hierarchy<Item | null>(null, (node) => (node ? null : items)).sum((item) =>
    item ? weightOf(item) : 0,
  );
  return treemap<Item | null>()
    .tile(treemapSquarify.ratio(1))
    .size([width / STRETCH, height])(root)
    .leaves()
    .flatMap(({ data: item, x0, x1, y0, y1 }) => {
      const size = { width: Math.max(1, (x1 - x0) * STRETCH - GAP), height: Math.max(1, y1 - y0 - GAP) };
      const style = {
        left: `${x0 * STRETCH}px`,
        top: `${y0}px`,
        width: `${size.width}px`,
        height: `${size.height}px`,
      };
      return item ? [{ item, ...size, style }] : [];
    });
}
