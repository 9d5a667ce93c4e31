import * as v from 'valibot';
import { ledgerHost, type Host } from '../../net/host.ts';
import { Amount, readAs, type Http } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type Balance, type BalanceSource } from './balance.ts';

/** Hiro's pages give 25 and 50 a minute; this is the lower. */
const HIRO: Host = { name: 'api.hiro.so', operator: 'Hiro', rate: { requests: 25, perMs: 60_000 } };
const BURN_ADDRESS = 'SP000000000000000000002Q6VF78';

/** `balance` includes what is locked for stacking. An unused address has zeros. */
const StxBalance = v.pipe(
  v.object({ balance: Amount, locked: Amount }),
  v.check(({ balance, locked }) => locked <= balance),
);

async function askBalance(http: Http, host: Host, address: string): Promise<Balance> {
  const { balance, locked } = await http.request({
    host,
    path: `/extended/v2/addresses/${encodeURIComponent(address)}/balances/stx`,
    purpose: 'Stacks balance',
    read: readAs(StxBalance),
  });
  return balanceOf(balance, { liquid: balance - locked, staked: locked });
}

export const STACKS_SOURCES: readonly BalanceSource[] = [HIRO, ledgerHost('stacks.coin.ledger.com')].map(
  (host) => ({
    currencyId: 'stacks',
    host,
    probe: BURN_ADDRESS,
    ...oneByOne((http, address: string) => askBalance(http, host, address)),
  }),
);
