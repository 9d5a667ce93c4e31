/** Neurons have accounts of their own, and are outside Ledger's Internet Computer balance. */
import * as v from 'valibot';
import { MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, readAs, type Http } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type Balance, type BalanceSource } from './balance.ts';

// Unconfirmed: that this public node is still run, and gives "0" for an unused account.
const ROSETTA: Host = { name: 'rosetta-api.internetcomputer.org', operator: 'DFINITY', rate: MODEST_RATE };
const MINTING_ACCOUNT = '082ecf2e3f647ac600f43f38a68342fba5b8e68b085f02592b77f39808a8d2b5';

async function askBalance(http: Http, address: string): Promise<Balance> {
  const { balances } = await http.request({
    host: ROSETTA,
    path: '/account/balance',
    body: {
      network_identifier: { blockchain: 'Internet Computer', network: '00000000000000020101' },
      account_identifier: { address },
    },
    purpose: 'Internet Computer balance',
    read: readAs(v.object({ balances: v.strictTuple([v.object({ value: Amount })]) })),
  });
  return balanceOf(balances[0].value);
}

/** There is no fallback: Ledger's apps ask a canister, in CBOR and Candid. */
export const INTERNET_COMPUTER_SOURCES: readonly BalanceSource[] = [
  { currencyId: 'internet_computer', host: ROSETTA, probe: MINTING_ACCOUNT, ...oneByOne(askBalance) },
];
