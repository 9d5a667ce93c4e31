/** Ledger's MultiversX balance is the account's own plus its active stake, undelegations and rewards. */
import * as v from 'valibot';
import { ledgerHost, type Host } from '../../net/host.ts';
import { Amount, asLookupError, LookupError, readAs, type Http } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type Balance, type BalanceSource } from './balance.ts';

interface Service {
  host: Host;
  stakeHost: Host;
  /** What follows the account's path. */
  stakePath: string;
}

// Unconfirmed: the limit.
const PUBLIC_API: Host = {
  name: 'api.multiversx.com',
  operator: 'MultiversX',
  rate: { requests: 2, perMs: 1000 },
};

const SERVICES: readonly Service[] = [
  {
    host: ledgerHost('elrond.coin.ledger.com'),
    stakeHost: ledgerHost('delegations-elrond.coin.ledger.com'),
    stakePath: '/delegations',
  },
  { host: PUBLIC_API, stakeHost: PUBLIC_API, stakePath: '/delegation' },
];

/** `userUnBondable` is not added: it repeats the undelegations that have matured. */
const Delegations = v.array(
  v.object({
    userActiveStake: Amount,
    claimableRewards: Amount,
    userUndelegatedList: v.array(v.object({ amount: Amount })),
  }),
);

async function askBalance(http: Http, service: Service, address: string): Promise<Balance> {
  const path = `/accounts/${encodeURIComponent(address)}`;
  // Unconfirmed: that an unused address gets a balance of "0". A 404 would be unknown.
  const { balance } = await http.request({
    host: service.host,
    path,
    purpose: 'MultiversX balance',
    read: readAs(v.object({ balance: Amount })),
  });
  const delegations = await http
    .request({
      host: service.stakeHost,
      path: path + service.stakePath,
      purpose: 'MultiversX stake',
      read: readAs(Delegations),
    })
    .catch(asLookupError);
  if (delegations instanceof LookupError)
    return balanceOf(balance, { incomplete: `Its stake could not be checked: ${delegations.message}` });
  const staked = delegations
    .flatMap(({ userActiveStake, claimableRewards, userUndelegatedList }) => [
      userActiveStake,
      claimableRewards,
      ...userUndelegatedList.map(({ amount }) => amount),
    ])
    .reduce((sum, amount) => sum + amount, 0n);
  return balanceOf(balance + staked, { liquid: balance, staked });
}

export const MULTIVERSX_SOURCES: readonly BalanceSource[] = SERVICES.map((service) => ({
  currencyId: 'elrond',
  host: service.host,
  alsoAsks: service.stakeHost === service.host ? [] : [service.stakeHost],
  // The burn address.
  probe: 'erd1deaddeaddeaddeaddeaddeaddeaddeaddeaddeaddeaddeaddeaqtv0gag',
  ...oneByOne((http, address: string) => askBalance(http, service, address)),
}));
