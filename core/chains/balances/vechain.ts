/** Ledger's VeChain balance is VET alone: VTHO, the reply's `energy`, is a token account. */
import * as v from 'valibot';
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { HexAmount, readAs } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type BalanceSource } from './balance.ts';

const HOSTS: readonly Host[] = [
  // Unconfirmed: this node's limit.
  { name: 'mainnet.vechain.org', operator: 'VeChain Foundation', rate: MODEST_RATE },
  ledgerHost('vechain.coin.ledger.com'),
];

export const VECHAIN_SOURCES: readonly BalanceSource[] = HOSTS.map((host) => ({
  currencyId: 'vechain',
  host,
  probe: `0x${'0'.repeat(40)}`,
  ...oneByOne(async (http, address: string) => {
    const { balance } = await http.request({
      host,
      path: `/accounts/${encodeURIComponent(address)}`,
      purpose: 'VeChain balance',
      read: readAs(v.object({ balance: HexAmount })),
    });
    return balanceOf(balance);
  }),
}));
