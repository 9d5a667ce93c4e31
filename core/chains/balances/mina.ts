/** Ledger's Mina balance is the total, vesting funds included. Delegating moves nothing. */
import * as v from 'valibot';
import { ledgerHost } from '../../net/host.ts';
import { Amount, LookupError, type Http, type Reply } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type Balance, type BalanceSource } from './balance.ts';

const LEDGER = ledgerHost('mina.coin.ledger.com');
const MINA_TOKEN_ID = 'wSHV2S4qX9jFsLjQo8r1BsMLH2ZRKsZx6EJd1sbozGPieEC4Jf';
/** MinaExplorer's staking pool. */
const PROBE = 'B62qpge4uMq4Vv5Rvc8Gw9qSquUYd6xoW1pz7HQkMSHm6h1o7pvLPAN';

const Parts = v.pipe(
  v.object({ total_balance: Amount, liquid_balance: Amount }),
  v.check(({ total_balance, liquid_balance }) => liquid_balance <= total_balance),
);
/** The entry's own `value` is only the liquid part. */
const BalanceReply = v.object({ balances: v.strictTuple([v.object({ metadata: Parts })]) });

function readBalance({ status, json }: Reply): Balance {
  // Unconfirmed: which error means an unused account, so none of them reads as zero.
  if (status === 500)
    throw new LookupError(`${LEDGER.name} answered HTTP 500, as it also does for an unused account`);
  const { total_balance: total, liquid_balance: liquid } = v.parse(BalanceReply, json).balances[0].metadata;
  return balanceOf(total, { liquid, staked: total - liquid });
}

function askBalance(http: Http, address: string): Promise<Balance> {
  return http.request({
    host: LEDGER,
    path: '/node/account/balance',
    body: {
      network_identifier: { blockchain: 'mina', network: 'mainnet' },
      account_identifier: { address, metadata: { token_id: MINA_TOKEN_ID } },
    },
    purpose: 'Mina balance',
    // Rosetta sends every error as a 500. Retrying an unused account would give up on the host for the others.
    alsoRead: [500],
    read: readBalance,
  });
}

export const MINA_SOURCES: readonly BalanceSource[] = [
  { currencyId: 'mina', host: LEDGER, probe: PROBE, ...oneByOne(askBalance) },
];
