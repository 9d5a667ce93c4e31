/** Ledger's explorer, which its apps use instead of a node for the oldest EVM chains. */
import * as v from 'valibot';
import { ledgerHost, type Host } from '../../../net/host.ts';
import { Amount, LookupError, readAs } from '../../../net/http.ts';
import { currencyName, findCurrency } from '../../currencies.ts';
import { oneByOne } from '../../source.ts';
import { balanceOf, type BalanceSource } from '../balance.ts';
import { isEvmAddress, NOT_AN_ADDRESS, PROBE_ADDRESS, sameAddress } from './address.ts';

export const EXPLORER: Host = ledgerHost('explorers.api.live.ledger.com');

/** Null for a chain that it does not cover. */
export function explorerPath(currencyId: string): string | null {
  const explorerId = findCurrency(currencyId)?.explorerId;
  return explorerId ? `/blockchain/v4/${explorerId}` : null;
}

export function explorerSources(currencyId: string): BalanceSource[] {
  const base = explorerPath(currencyId);
  if (!base) return [];
  return [
    {
      currencyId,
      host: EXPLORER,
      probe: PROBE_ADDRESS,
      ...oneByOne(async (http, address: string) => {
        if (!isEvmAddress(address)) throw new LookupError(NOT_AN_ADDRESS);
        const isAsked = v.check((answered: string) => sameAddress(answered, address));
        const { balance } = await http.request({
          host: EXPLORER,
          path: `${base}/address/${encodeURIComponent(address)}/balance`,
          purpose: `${currencyName(currencyId)} balance`,
          read: readAs(v.object({ address: v.optional(v.pipe(v.string(), isAsked)), balance: Amount })),
        });
        return balanceOf(balance);
      }),
    },
  ];
}
