import { findCurrency } from './currencies.ts';

/** Exact, with no rounding. Null for a currency whose decimals are not known. */
export function formatAmount(smallestUnits: bigint, currencyId: string): string | null {
  const currency = findCurrency(currencyId);
  if (!currency) return null;
  const negative = smallestUnits < 0n;
  const digits = String(negative ? -smallestUnits : smallestUnits).padStart(currency.decimals + 1, '0');
  const point = digits.length - currency.decimals;
  const fraction = digits.slice(point).replace(/0+$/, '');
  return `${negative ? '-' : ''}${digits.slice(0, point)}${fraction && `.${fraction}`} ${currency.ticker}`;
}

/** Ledger writes amounts as decimal strings; BigNumber switches to an exponent from 1e21. */
export function parseAmount(value: unknown): bigint | null {
  const match =
    typeof value === 'string' ? /^(\d{1,80})(?:\.(\d{1,80}))?(?:e\+?(\d{1,2}))?$/.exec(value) : null;
  if (!match) return null;
  const [, whole = '', fraction = '', exponent = '0'] = match;
  const zeros = Number(exponent) - fraction.length;
  return zeros < 0 ? null : BigInt(whole + fraction + '0'.repeat(zeros));
}
