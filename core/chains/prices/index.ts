/** US dollars for one whole coin, from the first provider that has a price. */
import type { TimedCache } from '../../net/cache.ts';
import type { Host } from '../../net/host.ts';
import { asLookupError, LookupError, type Http } from '../../net/http.ts';
import type { Probe } from '../../net/probe.ts';
import { isTokenId } from '../tokens/token-id.ts';
import { COINGECKO } from './coingecko.ts';
import { COUNTERVALUES } from './countervalues.ts';
import { DEXSCREENER } from './dexscreener.ts';
import type { Asset, PriceQuery } from './provider.ts';

export type { Asset };

export interface Price {
  usd: number;
  host: string;
  time: number;
}

const PROVIDERS = [COUNTERVALUES, COINGECKO, DEXSCREENER];
const KEEP_MS = 5 * 60 * 1000;
const CURRENCY_ID = /^\w{1,60}$/;
/** By name, so that it also holds for test networks that the registry does not mark or does not know. */
const TESTNET =
  /(?:^|_)(?:testnet|devnet|regtest|sepolia|hoodi|holesky|goerli|ropsten|amoy|mumbai|fuji|baobab|westend|croeseid)(?:_|$)/;

function canHavePrice({ id, currencyId }: Asset): boolean {
  return (CURRENCY_ID.test(id) || isTokenId(id)) && !TESTNET.test(currencyId);
}

function cacheKey(id: string): string {
  return `price:${id}`;
}

function ask(http: Http, host: Host, query: PriceQuery): Promise<[string, Price][]> {
  return http.request({
    host,
    path: query.path,
    purpose: 'Prices',
    read(reply) {
      const priceOf = query.read(reply);
      return query.assets.flatMap((asset): [string, Price][] => {
        const usd = priceOf(asset) ?? 0;
        return usd > 0 && Number.isFinite(usd)
          ? [[asset.id, { usd, host: host.name, time: http.now() }]]
          : [];
      });
    },
  });
}

/** By asset id. An asset that is not in the map has no known price, which is not the same as no value. */
export async function lookUpPrices(
  http: Http,
  cache: TimedCache,
  assets: readonly Asset[],
): Promise<Map<string, Price>> {
  const wanted = [...new Map(assets.filter(canHavePrice).map((asset) => [asset.id, asset])).values()];
  const prices = new Map<string, Price>();
  for (const { id } of wanted) {
    const known = cache.get<Price>(cacheKey(id));
    if (known) prices.set(id, known);
  }
  for (const provider of PROVIDERS) {
    const queries = provider.plan(wanted.filter(({ id }) => !prices.has(id)));
    const answers = await Promise.all(
      queries.map((query) => ask(http, provider.host, query).catch(asLookupError)),
    );
    for (const [id, price] of answers.flatMap((answer) => (answer instanceof LookupError ? [] : answer))) {
      prices.set(id, price);
      cache.set(cacheKey(id), price, KEEP_MS);
    }
  }
  return prices;
}

export const PRICE_PROBES: readonly Probe[] = PROVIDERS.flatMap((provider) =>
  provider.probes.map(({ label, asset }) => ({
    label,
    host: provider.host,
    async run(http: Http): Promise<void> {
      const answers = await Promise.all(
        provider.plan([asset]).map((query) => ask(http, provider.host, query)),
      );
      if (answers.flat().length === 0) throw new LookupError(`${provider.host.name} gave no price`);
    },
  })),
);
