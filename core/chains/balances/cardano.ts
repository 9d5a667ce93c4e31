import * as v from 'valibot';
import type { Host } from '../../net/host.ts';
import { Amount, LookupError, readAs, type Http } from '../../net/http.ts';
import { ABSENT, balanceOf, type Balance, type BalanceSource } from './balance.ts';

const KOIOS: Host = {
  name: 'api.koios.rest',
  operator: 'Koios',
  rate: { requests: 100, perMs: 10_000 },
  // Unconfirmed: the daily allowance without a key.
  quota: { requests: 5000, perMs: 86_400_000 },
};
/** Without a key, a request's body may be 1 kB at most. */
const ADDRESSES_PER_REQUEST = 14;
const KOIOS_EXAMPLE_ACCOUNT = 'stake1uyrx65wjqjgeeksd8hptmcgl5jfyrqkfq0xe8xlp367kphsckq250';
const STAKE_ADDRESS = /^stake1[a-z\d]{53}$/;

const Row = v.pipe(
  v.object({ total_balance: Amount, rewards_available: Amount, delegated_drep: v.nullish(v.string()) }),
  v.check((row) => row.rewards_available <= row.total_balance),
);

function readRow(row: unknown): Balance | LookupError {
  const { success, output } = v.safeParse(Row, row);
  if (!success) return new LookupError(`${KOIOS.name} answered in a form that was not expected`);
  // Rewards cannot be withdrawn until the account delegates its vote. Koios does not say how much
  // ADA is bound to tokens, so that stays in the liquid part.
  const locked = output.delegated_drep ? 0n : output.rewards_available;
  return balanceOf(output.total_balance, { liquid: output.total_balance - locked, staked: locked });
}

async function askBalances(http: Http, addresses: readonly string[]): Promise<(Balance | LookupError)[]> {
  // Anything else would have no row, which reads as an unused account.
  const asked = [...new Set(addresses)].filter((address) => STAKE_ADDRESS.test(address));
  const rows =
    asked.length === 0
      ? []
      : await http.request({
          host: KOIOS,
          path: '/api/v1/account_info',
          body: { _stake_addresses: asked },
          purpose: 'Cardano balance',
          read: readAs(v.array(v.looseObject({ stake_address: v.picklist(asked) }))),
        });
  return addresses.map((address) => {
    if (!asked.includes(address)) return new LookupError('A Cardano balance needs the stake address');
    const row = rows.find(({ stake_address }) => stake_address === address);
    return row ? readRow(row) : ABSENT;
  });
}

/** The question is the stake address. Ledger's own service has no balance call to fall back on. */
export const CARDANO_SOURCES: readonly BalanceSource[] = [
  {
    currencyId: 'cardano',
    host: KOIOS,
    batchSize: ADDRESSES_PER_REQUEST,
    probe: KOIOS_EXAMPLE_ACCOUNT,
    ask: askBalances,
  },
];
