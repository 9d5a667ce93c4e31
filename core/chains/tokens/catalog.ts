/** Ledger's catalogue of tokens (CAL), the only place that decimals come from. */
import * as v from 'valibot';
import type { TimedCache } from '../../net/cache.ts';
import { ledgerHost } from '../../net/host.ts';
import { asLookupError, LookupError, type Http } from '../../net/http.ts';
import type { Probe } from '../../net/probe.ts';
import { isTokenId } from './token-id.ts';
import type { TokenInfo } from './token.ts';

const CATALOG = ledgerHost('crypto-assets-service.api.ledger.com');
const KEEP_MS = 24 * 60 * 60 * 1000;

const Decimals = v.pipe(v.number(), v.integer(), v.minValue(0), v.maxValue(255));
const Row = v.object({
  id: v.string(),
  name: v.string(),
  ticker: v.string(),
  contract_address: v.string(),
  standard: v.string(),
  decimals: Decimals,
  units: v.optional(v.array(v.object({ magnitude: Decimals }))),
});

function readToken(json: unknown, tokenId: string): TokenInfo {
  const rows = v.parse(v.array(Row), json);
  if (rows.length === 0) throw new LookupError("Ledger's catalogue does not know this token");
  const row = rows.find(({ id }) => id === tokenId);
  if (!row) throw new LookupError(`${CATALOG.name} answered about another token`);
  const { id, name, ticker, standard, decimals, units } = row;
  // Ledger's apps scale by the first unit, so an amount could not be shown as they show it.
  if (units?.[0] && units[0].magnitude !== decimals)
    throw new LookupError("Ledger's catalogue gives this token two numbers of decimals");
  // Tron knows a TRC-10 token by the number in its id; the catalogue's address is its issuer's.
  const contract = /^tron\/trc10\/(\d+)$/.exec(id)?.[1] ?? row.contract_address;
  return { id, name, ticker, contract, standard, decimals };
}

function askCatalog(http: Http, tokenId: string): Promise<TokenInfo> {
  return http.request({
    host: CATALOG,
    path: `/v1/tokens?id=${encodeURIComponent(tokenId)}&limit=1&output=${Object.keys(Row.entries).join(',')}`,
    purpose: 'Token details',
    read: ({ json }) => readToken(json, tokenId),
  });
}

export async function lookUpToken(
  http: Http,
  cache: TimedCache,
  tokenId: string,
): Promise<TokenInfo | LookupError> {
  if (!isTokenId(tokenId)) return new LookupError('It is not a token id');
  const key = `token:${tokenId}`;
  const known = cache.get<TokenInfo>(key);
  if (known) return known;
  const token = await askCatalog(http, tokenId).catch(asLookupError);
  if (!(token instanceof LookupError)) cache.set(key, token, KEEP_MS);
  return token;
}

export const CATALOG_PROBES: readonly Probe[] = [
  {
    label: 'Token details',
    host: CATALOG,
    async run(http) {
      await askCatalog(http, 'ethereum/erc20/usd__coin');
    },
  },
];
