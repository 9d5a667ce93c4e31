import { askSources } from '../chains/source.ts';
import { lookUpToken } from '../chains/tokens/catalog.ts';
import type { TokenInfo } from '../chains/tokens/token.ts';
import { groupBy, memoize } from '../collections.ts';
import type { TimedCache } from '../net/cache.ts';
import { LookupError, type Http } from '../net/http.ts';
import type { Addressed } from './check-balances.ts';
import type { TokenObservation } from './observations.ts';
import { tokenSources } from './plan.ts';

export type TokenOwner = Addressed & { tokenIds: readonly string[] };

type Describe = (tokenId: string) => Promise<TokenInfo | LookupError>;

async function checkChain(
  http: Http,
  currencyId: string,
  owners: readonly TokenOwner[],
  describe: Describe,
): Promise<Map<string, TokenObservation[]>> {
  const sources = tokenSources.get(currencyId) ?? [];
  const unsupported = new LookupError('Logside cannot look up tokens on this chain');
  // The same contract address on another chain would be another token.
  const otherChain = new LookupError('This token is not on the account’s chain');
  const holdings = await Promise.all(
    owners.flatMap((owner) =>
      owner.tokenIds.map(async (id) => ({
        owner,
        id,
        info:
          sources.length === 0
            ? unsupported
            : id.startsWith(`${currencyId}/`)
              ? await describe(id)
              : otherChain,
      })),
    ),
  );
  const described = holdings.flatMap((holding) =>
    holding.info instanceof LookupError ? [] : [{ holding, token: holding.info }],
  );
  const outcomes = await askSources(
    http,
    sources,
    described.map(({ holding, token: { contract, standard } }) => ({
      owner: holding.owner.address,
      token: { contract, standard },
    })),
  );
  const outcomeOf = new Map(described.map(({ holding }, i) => [holding, outcomes[i]]));

  const observed = new Map<string, TokenObservation[]>(owners.map(({ id }) => [id, []]));
  for (const holding of holdings) {
    const { owner, id, info } = holding;
    const outcome = outcomeOf.get(holding);
    const reading =
      outcome && 'answer' in outcome
        ? { amount: String(outcome.answer), host: outcome.host, time: outcome.time }
        : { reason: outcome?.failure ?? (info as LookupError).message };
    observed.get(owner.id)?.push({ id, info: info instanceof LookupError ? null : info, reading });
  }
  return observed;
}

export async function checkTokens(
  http: Http,
  cache: TimedCache,
  owners: readonly TokenOwner[],
  report: (accountId: string, tokens: TokenObservation[]) => void,
): Promise<void> {
  const describe: Describe = memoize((tokenId) => lookUpToken(http, cache, tokenId));
  await Promise.all(
    [...groupBy(owners, ({ currencyId }) => currencyId)].map(async ([currencyId, alike]) => {
      for (const [accountId, tokens] of await checkChain(http, currencyId, alike, describe))
        report(accountId, tokens);
    }),
  );
}
