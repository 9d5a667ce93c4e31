import type { Balance } from '../chains/balances/balance.ts';
import { askSources, type Outcome } from '../chains/source.ts';
import { groupBy } from '../collections.ts';
import type { Http } from '../net/http.ts';
import type { AccountObservation } from './observations.ts';
import { balanceSources } from './plan.ts';

export interface Addressed {
  id: string;
  currencyId: string;
  address: string;
}

function observe(outcome: Outcome<Balance>): AccountObservation {
  if ('failure' in outcome) return { state: 'failed', reason: outcome.failure, time: outcome.time };
  const { answer, host, time } = outcome;
  const text = (amount: bigint | null): string | null => amount?.toString() ?? null;
  const parts = {
    total: String(answer.total),
    liquid: text(answer.liquid),
    staked: text(answer.staked),
    reserved: text(answer.reserved),
  };
  return {
    state: 'read',
    scan: null,
    balance: { ...parts, absent: answer.absent, incomplete: answer.incomplete, hosts: [host], time },
  };
}

/** Every currency at once, each in as few calls as its service allows. */
export async function checkBalances(
  http: Http,
  accounts: readonly Addressed[],
  report: (accountId: string, observation: AccountObservation) => void,
): Promise<void> {
  const byCurrency = [...groupBy(accounts, ({ currencyId }) => currencyId)];
  await Promise.all(
    byCurrency.map(([currencyId, alike]) => {
      const byAddress = [...groupBy(alike, ({ address }) => address)];
      return askSources(
        http,
        balanceSources.get(currencyId) ?? [],
        byAddress.map(([address]) => address),
        {
          isPartial: (balance) => balance.incomplete !== null,
          onOutcome: (position, outcome) =>
            byAddress[position]?.[1].forEach(({ id }) => report(id, observe(outcome))),
        },
      );
    }),
  );
}
