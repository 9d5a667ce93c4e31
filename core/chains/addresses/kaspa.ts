import { cashaddr } from './cashaddr.ts';
import { bytes } from './encoding.ts';
import type { Recipe } from './recipe.ts';
import { childKeys } from './secp256k1.ts';

/** An uncompressed key and a chain code, each after its length. */
const ACCOUNT_KEY = /^41(04[\da-f]{128})20([\da-f]{64})$/i;

export const kaspa: Recipe = (account) => {
  const [, key, chainCode] = ACCOUNT_KEY.exec(account.key) ?? [];
  if (!key || !chainCode) return null;
  const keyAt = childKeys(bytes(key), bytes(chainCode));
  return { address: null, at: (chain, index) => cashaddr('kaspa', keyAt(chain, index).slice(1)) };
};
