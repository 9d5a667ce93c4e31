import * as v from 'valibot';
import { COINGECKO_COINS, TOKEN_NETWORKS } from './names.ts';
import {
  BITCOIN,
  listOf,
  plainContract,
  WRAPPED_ETHER,
  type Asset,
  type PriceProvider,
  type PriceQuery,
} from './provider.ts';

/** Without a key each token costs a request, so the rest are left to the next provider. */
const MAX_TOKENS = 3;

const IN_DOLLARS = 'vs_currencies=usd';

const Quotes = v.record(v.string(), v.object({ usd: v.nullish(v.number()) }));

function readQuotes(nameOf: (asset: Asset) => string | undefined): PriceQuery['read'] {
  return ({ json }) => {
    const quotes = Object.entries(v.parse(Quotes, json));
    return (asset) => quotes.find(([name]) => name.toLowerCase() === nameOf(asset)?.toLowerCase())?.[1].usd;
  };
}

function coinOf({ id }: Asset): string | undefined {
  return COINGECKO_COINS.get(id);
}

function planCoins(assets: readonly Asset[]): PriceQuery[] {
  const coins = assets.filter(coinOf);
  const path = `/api/v3/simple/price?ids=${listOf(coins, coinOf)}&${IN_DOLLARS}`;
  return coins.length > 0 ? [{ path, assets: coins, read: readQuotes(coinOf) }] : [];
}

function planToken(asset: Asset): PriceQuery[] {
  const platform = TOKEN_NETWORKS.get(asset.currencyId)?.coinGecko;
  const contract = plainContract(asset.contract);
  if (!platform || !contract) return [];
  const path = `/api/v3/simple/token_price/${platform}?contract_addresses=${encodeURIComponent(contract)}&${IN_DOLLARS}`;
  return [{ path, assets: [asset], read: readQuotes(() => contract) }];
}

export const COINGECKO: PriceProvider = {
  host: {
    name: 'api.coingecko.com',
    operator: 'CoinGecko',
    rate: { requests: 5, perMs: 1000 },
    // Unconfirmed: the keyless limit is reported as 5 to 15 a minute. As a quota, no one waits a minute for a price.
    quota: { requests: 5, perMs: 60_000 },
  },
  probes: [
    { label: 'Prices', asset: BITCOIN },
    { label: 'Token prices', asset: WRAPPED_ETHER },
  ],
  plan: (assets) => [...planCoins(assets), ...assets.flatMap(planToken).slice(0, MAX_TOKENS)],
};
