import * as v from 'valibot';
import { groupBy, inBatches } from '../../collections.ts';
import { TOKEN_NETWORKS } from './names.ts';
import {
  listOf,
  plainContract,
  WRAPPED_ETHER,
  type Asset,
  type PriceProvider,
  type PriceQuery,
} from './provider.ts';

const CONTRACTS_PER_CALL = 30;
/** Anyone can open a small pool at any price. */
const MIN_LIQUIDITY_USD = 50_000;

const Pairs = v.array(
  v.object({
    chainId: v.string(),
    baseToken: v.object({ address: v.string() }),
    priceUsd: v.nullish(v.string()),
    liquidity: v.nullish(v.object({ usd: v.nullish(v.number()) })),
  }),
);

function contractOf({ contract }: Asset): string | null {
  return plainContract(contract);
}

function query(chain: string, assets: readonly Asset[]): PriceQuery {
  return {
    path: `/tokens/v1/${chain}/${listOf(assets, contractOf)}`,
    assets,
    read({ json }) {
      const deepestFirst = v
        .parse(Pairs, json)
        .map((pair) => ({ ...pair, depth: pair.liquidity?.usd ?? 0 }))
        .filter(({ chainId, depth }) => chainId === chain && depth >= MIN_LIQUIDITY_USD)
        .sort((a, b) => b.depth - a.depth);
      // A pair's price is that of its base token only.
      return (asset) =>
        Number(
          deepestFirst.find(({ baseToken }) => plainContract(baseToken.address) === contractOf(asset))
            ?.priceUsd,
        );
    },
  };
}

export const DEXSCREENER: PriceProvider = {
  host: { name: 'api.dexscreener.com', operator: 'DEX Screener', rate: { requests: 300, perMs: 60_000 } },
  probes: [{ label: 'Token prices', asset: WRAPPED_ETHER }],
  plan: (assets) =>
    [
      ...groupBy(assets.filter(contractOf), ({ currencyId }) => TOKEN_NETWORKS.get(currencyId)?.dexScreener),
    ].flatMap(([chain, tokens]) =>
      chain ? inBatches(tokens, CONTRACTS_PER_CALL).map((batch) => query(chain, batch)) : [],
    ),
};
