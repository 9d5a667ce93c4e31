import { addressInId, type AccountId } from '../account-id.ts';
import { findCurrency } from '../currencies.ts';
import type { Derived, Recipe } from './recipe.ts';
import { loadWasm } from './wasm-loader.ts';

export type { Derived };

/** Curves and WASM take time to start, so each waits for an account that needs it. */
async function loadRecipe(family: string): Promise<Recipe | undefined> {
  switch (family) {
    case 'bitcoin':
      await loadWasm();
      return (await import('./bitcoin.ts')).bitcoin;
    case 'kaspa':
      await loadWasm();
      return (await import('./kaspa.ts')).kaspa;
    case 'cardano':
      return (await import('./cardano.ts')).cardano;
    default:
      return (await import('./single-key.ts')).SINGLE_KEY_RECIPES.get(family);
  }
}

/**
 * Null for demo data, a malformed key, or an account without a known recipe: a guessed address would
 * look like an emptied account. Rejects only if the code itself cannot be loaded.
 */
export async function deriveAddresses(account: AccountId): Promise<Derived | null> {
  const currency = findCurrency(account.currencyId);
  if (!currency || account.type === 'mock') return null;
  const address = addressInId(account);
  if (address) return { address, at: null };

  const recipe = await loadRecipe(currency.family);
  try {
    return recipe?.(account, currency) ?? null;
  } catch {
    return null;
  }
}
