import type { Source } from '../source.ts';

/** In the smallest unit. A part is null where the chain has none, or it is not known. */
export interface Balance {
  /** Rebuilt to compare with the `balance` that Ledger's apps show. */
  total: bigint;
  /** What can be sent now. */
  liquid: bigint | null;
  /** Staked, unbonding or locked, as far as `total` includes it. */
  staked: bigint | null;
  /** Held back by the network: a reserve, rent or storage. */
  reserved: bigint | null;
  /** The service said, in its documented way, that there is no such account. */
  absent: boolean;
  /** Why `total` is only a lower bound, as a sentence without its full stop; null when it is whole. */
  incomplete: string | null;
}

/** Its question is an address. */
export type BalanceSource = Source<string, Balance>;

export function balanceOf(total: bigint, parts: Partial<Balance> = {}): Balance {
  return { total, liquid: total, staked: null, reserved: null, absent: false, incomplete: null, ...parts };
}

export const ABSENT: Readonly<Balance> = balanceOf(0n, { absent: true });
