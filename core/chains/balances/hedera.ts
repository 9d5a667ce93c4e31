import * as v from 'valibot';
import { ledgerHost, type Host } from '../../net/host.ts';
import { Amount, type Http, type Reply } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { ABSENT, balanceOf, type Balance, type BalanceSource } from './balance.ts';

const MIRROR_NODE: Host = {
  name: 'mainnet-public.mirrornode.hedera.com',
  operator: 'Hedera',
  rate: { requests: 50, perMs: 1000 },
};
const TREASURY = '0.0.2';

const NotFound = v.object({
  _status: v.object({
    messages: v.tuple([v.object({ message: v.pipe(v.string(), v.regex(/^not found$/i)) })]),
  }),
});

/** Staking on Hedera locks nothing, so all of it is liquid. */
function readAccount({ status, json }: Reply, address: string): Balance {
  if (status === 404) {
    v.assert(NotFound, json);
    return ABSENT;
  }
  const Account = v.object({
    account: v.optional(v.literal(address)),
    balance: v.object({ balance: Amount }),
  });
  return balanceOf(v.parse(Account, json).balance.balance);
}

function askBalance(http: Http, host: Host, address: string): Promise<Balance> {
  return http.request({
    host,
    path: `/api/v1/accounts/${encodeURIComponent(address)}?transactions=false`,
    purpose: 'Hedera balance',
    alsoRead: [404],
    read: (reply) => readAccount(reply, address),
  });
}

export const HEDERA_SOURCES: readonly BalanceSource[] = [
  MIRROR_NODE,
  ledgerHost('hedera.coin.ledger.com'),
].map((host) => ({
  currencyId: 'hedera',
  host,
  probe: TREASURY,
  ...oneByOne((http, address: string) => askBalance(http, host, address)),
}));
