/** Ledger's own prices, which take its ids as they are. */
import * as v from 'valibot';
import { inBatches } from '../../collections.ts';
import { ledgerHost } from '../../net/host.ts';
import { BITCOIN, listOf, type Asset, type PriceProvider } from './provider.ts';

const IDS_PER_CALL = 50;
const Rates = v.record(v.string(), v.nullable(v.number()));

function idOf({ id }: Asset): string {
  return id === 'assethub_polkadot' ? 'polkadot' : id;
}

export const COUNTERVALUES: PriceProvider = {
  host: ledgerHost('countervalues.live.ledger.com'),
  probes: [{ label: 'Prices', asset: BITCOIN }],
  plan: (assets) =>
    inBatches(assets, IDS_PER_CALL).map((batch) => ({
      path: `/v3/spot/simple?to=USD&froms=${listOf(batch, idOf)}`,
      assets: batch,
      read({ json }) {
        const rates = new Map(Object.entries(v.parse(Rates, json)));
        return (asset) => rates.get(idOf(asset));
      },
    })),
};
