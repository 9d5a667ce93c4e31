/** For the panel alone: the paths are too large for the worker and the content script to carry. */
import { findCurrency } from './currencies.ts';
import { ICON_ROWS } from './icons.generated.ts';

interface Mark {
  viewBox: string;
  /** The margin to leave around it, on a disc 24 across. */
  inset: number;
  paths: (typeof ICON_ROWS)[number][2];
}

/** A mark in `ink` on a disc of `color`, so that it reads the same on a light page and a dark one. */
export interface CurrencyIcon {
  color: string;
  ink: string;
  /** Without one, the letter stands in. */
  mark: Mark | null;
  letter: string;
}

const UNKNOWN_COLOR = '#565e6d';
/** Up to this luminance, white has the contrast of 3 to 1 that graphics need. */
const LIGHTEST_UNDER_WHITE = 0.3;
/** Ledger draws most icons in this box, with a margin. The others fill theirs. */
const PADDED_BOX = '0 0 24 24';

const MARKS: ReadonlyMap<string, Mark> = new Map(
  ICON_ROWS.flatMap(([ids, viewBox, paths]) =>
    ids.map((id) => [id, { viewBox, inset: viewBox === PADDED_BOX ? 2.5 : 5, paths }] as const),
  ),
);

/** Relative luminance, as WCAG defines it. */
function luminance(color: string): number {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, channel) => {
    const level = parseInt(color.slice(1 + 2 * channel, 3 + 2 * channel), 16) / 255;
    return sum + weight * (level <= 0.04045 ? level / 12.92 : ((level + 0.055) / 1.055) ** 2.4);
  }, 0);
}

export function currencyIcon(currencyId: string): CurrencyIcon {
  const currency = findCurrency(currencyId);
  const color = currency?.color ?? UNKNOWN_COLOR;
  return {
    color,
    ink: luminance(color) > LIGHTEST_UNDER_WHITE ? '#000000' : '#ffffff',
    mark: MARKS.get(currencyId) ?? null,
    letter: /[a-z\d]/i.exec(currency?.name ?? currencyId)?.[0].toUpperCase() ?? '?',
  };
}
