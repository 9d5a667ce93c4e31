import * as v from 'valibot';
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, type Http, type Reply } from '../../net/http.ts';
import { parseAmount } from '../amounts.ts';
import { oneByOne } from '../source.ts';
import { ABSENT, balanceOf, type Balance, type BalanceSource } from './balance.ts';

const HORIZON: Host = {
  name: 'horizon.stellar.org',
  operator: 'Stellar Development Foundation',
  rate: MODEST_RATE,
  quota: { requests: 3600, perMs: 3_600_000 },
};
const ROOT_ACCOUNT = 'GAAZI4TCR3TY5OJHCTJC2A4QSY6CJWJH5IAJTGKIN2ER7LBNVKOCCWN7';
/** Half an XLM: twice for the account, and once for each entry that it pays for. */
const BASE_RESERVE = 5_000_000n;

/** Horizon writes XLM with seven decimals. */
const Stroops = v.pipe(
  v.string(),
  v.transform((xlm) => parseAmount(`${xlm}e7`)),
  v.bigint(),
);
const Count = v.optional(Amount, 0);
const Account = v.object({
  balances: v.array(v.looseObject({ asset_type: v.string() })),
  subentry_count: Count,
  num_sponsoring: Count,
  num_sponsored: Count,
});
const NativeLine = v.object({ balance: Stroops, selling_liabilities: v.optional(Stroops, '0') });
const NotFound = v.object({ type: v.literal('https://stellar.org/horizon-errors/not_found') });

function readAccount({ status, json }: Reply, address: string): Balance {
  if (status === 404) {
    v.assert(NotFound, json);
    return ABSENT;
  }
  const account = v.parse(v.object({ ...Account.entries, account_id: v.optional(v.literal(address)) }), json);
  const { balance, selling_liabilities } = v.parse(
    NativeLine,
    account.balances.find(({ asset_type }) => asset_type === 'native'),
  );
  const entries = 2n + account.subentry_count + account.num_sponsoring - account.num_sponsored;
  const held = BASE_RESERVE * entries + selling_liabilities;
  const reserved = held < balance ? held : balance;
  return balanceOf(balance, { liquid: balance - reserved, reserved });
}

function askBalance(http: Http, host: Host, address: string): Promise<Balance> {
  return http.request({
    host,
    path: `/accounts/${encodeURIComponent(address)}`,
    purpose: 'Stellar balance',
    alsoRead: [404],
    read: (reply) => readAccount(reply, address),
  });
}

export const STELLAR_SOURCES: readonly BalanceSource[] = [HORIZON, ledgerHost('stellar.coin.ledger.com')].map(
  (host) => ({
    currencyId: 'stellar',
    host,
    probe: ROOT_ACCOUNT,
    ...oneByOne((http, address: string) => askBalance(http, host, address)),
  }),
);
