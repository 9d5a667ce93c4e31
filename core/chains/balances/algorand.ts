import * as v from 'valibot';
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, readAs, type Http } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type Balance, type BalanceSource } from './balance.ts';

// Unconfirmed: that this host still answers without a key, and its limit.
const ALGONODE: Host = { name: 'mainnet-api.algonode.cloud', operator: 'Nodely', rate: MODEST_RATE };
const NODES = [
  { host: ALGONODE, base: '/v2' },
  { host: ledgerHost('algorand.coin.ledger.com'), base: '/ps2/v2' },
];
const ZERO_ADDRESS = 'AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAY5HFKQ';

/** An unused address has an amount of zero. */
async function askBalance(http: Http, host: Host, base: string, address: string): Promise<Balance> {
  const { amount, 'min-balance': minimum } = await http.request({
    host,
    // A node refuses to list an account that has too many assets, and they are not needed.
    path: `${base}/accounts/${encodeURIComponent(address)}?exclude=all`,
    purpose: 'Algorand balance',
    read: readAs(
      v.object({
        address: v.optional(v.literal(address)),
        amount: Amount,
        'min-balance': v.optional(Amount),
      }),
    ),
  });
  if (minimum === undefined) return balanceOf(amount, { liquid: null });
  // Ledger reckons 0.1 ALGO for the account and for each asset; the node's minimum also covers apps.
  const reserved = minimum < amount ? minimum : amount;
  return balanceOf(amount, { liquid: amount - reserved, reserved });
}

export const ALGORAND_SOURCES: readonly BalanceSource[] = NODES.map(({ host, base }) => ({
  currencyId: 'algorand',
  host,
  probe: ZERO_ADDRESS,
  ...oneByOne((http, address: string) => askBalance(http, host, base, address)),
}));
