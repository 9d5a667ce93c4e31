import * as v from 'valibot';
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, readAs, type Http } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { ABSENT, balanceOf, type Balance, type BalanceSource } from './balance.ts';

// Unconfirmed: its limit, said to be 10 a second.
const TZKT: Host = { name: 'api.tzkt.io', operator: 'Baking Bad', rate: MODEST_RATE };
const BURN_ADDRESS = 'tz1burnburnburnburnburnburnburjAYjjX';

const Account = v.variant('type', [
  v.object({ type: v.literal('empty') }),
  v.object({
    type: v.picklist(['user', 'delegate']),
    balance: Amount,
    stakedBalance: v.optional(Amount, 0),
    unstakedBalance: v.optional(Amount, 0),
  }),
]);

async function askBalance(http: Http, host: Host, address: string): Promise<Balance> {
  const account = await http.request({
    host,
    path: `/v1/accounts/${encodeURIComponent(address)}`,
    purpose: 'Tezos balance',
    read: readAs(v.intersect([Account, v.object({ address: v.literal(address) })])),
  });
  if (account.type === 'empty') return ABSENT;
  // `balance` already includes both.
  const frozen = account.stakedBalance + account.unstakedBalance;
  const staked = frozen < account.balance ? frozen : account.balance;
  return balanceOf(account.balance, { liquid: account.balance - staked, staked });
}

export const TEZOS_SOURCES: readonly BalanceSource[] = [
  TZKT,
  ledgerHost('xtz-tzkt-explorer.api.live.ledger.com'),
].map((host) => ({
  currencyId: 'tezos',
  host,
  probe: BURN_ADDRESS,
  ...oneByOne((http, address: string) => askBalance(http, host, address)),
}));
