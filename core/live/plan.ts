/** How an account can be checked, decided before anything is sent. */
import type { AccountSummary } from '../case/accounts.ts';
import { BALANCE_SOURCES } from '../chains/balances/index.ts';
import { findCurrency } from '../chains/currencies.ts';
import { ADDRESS_SOURCES } from '../chains/scan/sources.ts';
import { TOKEN_SOURCES } from '../chains/tokens/index.ts';
import { groupBy } from '../collections.ts';

export const balanceSources = groupBy(BALANCE_SOURCES, (source) => source.currencyId);
export const addressSources = groupBy(ADDRESS_SOURCES, (source) => source.currencyId);
export const tokenSources = groupBy(TOKEN_SOURCES, (source) => source.currencyId);

export type Plan =
  | { by: 'address'; address: string }
  | { by: 'scan' }
  | { by: 'nothing'; status: 'unsupported' | 'unknown'; reason: string };

export function planFor({ id, currencyId, currencyName, address }: AccountSummary): Plan {
  if (id.startsWith('mock:'))
    return { by: 'nothing', status: 'unsupported', reason: 'This is a demo account, which is on no chain' };
  if (addressSources.has(currencyId)) return { by: 'scan' };
  if (!balanceSources.has(currencyId)) {
    const what = findCurrency(currencyId)?.isTestnet ? 'test networks' : currencyName;
    return { by: 'nothing', status: 'unsupported', reason: `Logside has no service for ${what}` };
  }
  return address
    ? { by: 'address', address }
    : { by: 'nothing', status: 'unknown', reason: 'The file does not give this account’s address' };
}
