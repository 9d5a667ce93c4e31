import * as v from 'valibot';
import { ledgerHost, type Host } from '../../net/host.ts';
import { Amount, readAs, type Http } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { ABSENT, balanceOf, type Balance, type BalanceSource } from './balance.ts';

const TON_CENTER: Host = {
  name: 'toncenter.com',
  operator: 'TON Center',
  rate: { requests: 1, perMs: 1000 },
};
const ELECTOR_CONTRACT = 'Ef8zMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzMzM0vF';

const Account = v.object({ balance: Amount, status: v.picklist(['active', 'frozen', 'uninit', 'nonexist']) });

/** Staking pools hold their funds outside the wallet, and Ledger does not count them either. */
async function askBalance(http: Http, host: Host, address: string): Promise<Balance> {
  const { balance, status } = await http.request({
    host,
    path: `/api/v3/account?address=${encodeURIComponent(address)}`,
    purpose: 'TON balance',
    read: readAs(Account),
  });
  // A wallet that has never sent is `uninit`, and may well hold funds.
  return status === 'nonexist' && balance === 0n ? ABSENT : balanceOf(balance);
}

export const TON_SOURCES: readonly BalanceSource[] = [ledgerHost('ton.coin.ledger.com'), TON_CENTER].map(
  (host) => ({
    currencyId: 'ton',
    host,
    probe: ELECTOR_CONTRACT,
    ...oneByOne((http, address: string) => askBalance(http, host, address)),
  }),
);
