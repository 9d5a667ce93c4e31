import * as v from 'valibot';
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, readAs, type Http } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type Balance, type BalanceSource } from './balance.ts';

/** Balances moved to Asset Hub in November 2025. On the relay chain every account would look drained. */
const ASSET_HUB_SIDECARS: readonly Host[] = [
  ledgerHost('polkadot-asset-hub-sidecar.coin.ledger.com'),
  {
    name: 'polkadot-asset-hub-public-sidecar.parity-chains.parity.io',
    operator: 'Parity',
    rate: MODEST_RATE,
  },
];
const TREASURY = '13UVJyLnbVp9RBZYFwFGyDvVd1y27Tt8tkntv6Q7JVPhFsTB';

/** An unused address has zeros. */
const BalanceInfo = v.pipe(
  v.object({
    tokenSymbol: v.optional(v.literal('DOT')),
    free: Amount,
    reserved: Amount,
    // Older sidecars leave it out, and newer ones write a sentence when they cannot work it out.
    transferable: v.fallback(v.nullable(Amount), null),
  }),
  v.check(({ free, transferable }) => (transferable ?? 0n) <= free),
);

async function askBalance(http: Http, host: Host, address: string): Promise<Balance> {
  const { free, reserved, transferable } = await http.request({
    host,
    path: `/accounts/${encodeURIComponent(address)}/balance-info`,
    purpose: 'Polkadot balance',
    read: readAs(BalanceInfo),
  });
  // Ledger leaves out unbonded funds that wait to be withdrawn. They are kept in here: otherwise an
  // unbonding that ended after the last sync would look like a theft.
  return balanceOf(free + reserved, {
    liquid: transferable,
    // Stake is held in the chain's `reserved`, which Ledger shows as bonded.
    staked: reserved,
    reserved: transferable === null ? null : free - transferable,
  });
}

export const POLKADOT_SOURCES: readonly BalanceSource[] = ['polkadot', 'assethub_polkadot'].flatMap(
  (currencyId) =>
    ASSET_HUB_SIDECARS.map((host) => ({
      currencyId,
      host,
      probe: TREASURY,
      ...oneByOne((http, address: string) => askBalance(http, host, address)),
    })),
);
