import type { AccountId } from '../account-id.ts';
import type { Currency } from '../currencies.ts';

export interface Derived {
  /** Of a single-address chain, or Cardano's stake address. */
  address: string | null;
  /** Chain 0 receives and chain 1 takes change. */
  at: ((chain: 0 | 1, index: number) => string) | null;
}

/** Null where no rule is known for the account. Throws on a malformed key. */
export type Recipe = (account: AccountId, currency: Currency) => Derived | null;
