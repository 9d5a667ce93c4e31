import { accountIdOf, type AccountSummary } from '../case/accounts.ts';
import { deriveAddresses } from '../chains/addresses/index.ts';
import { scanAccount, type Scan } from '../chains/scan/scan.ts';
import type { Http } from '../net/http.ts';
import type { AccountObservation, ScanReading } from './observations.ts';

/** Ledger's balance for these includes funds that no address shows. */
const UNSEEN_FUNDS: ReadonlyMap<string, string> = new Map([
  ['zcash', 'Shielded funds cannot be seen from outside the wallet'],
]);

function readingOf({ addresses, beyondLedgerGap }: Scan, gap: number): ScanReading {
  return {
    gap,
    beyondLedgerGap: String(beyondLedgerGap),
    addresses: addresses.map((row) => ({ ...row, balance: String(row.balance) })),
  };
}

function observe(scan: Scan, gap: number, time: number): AccountObservation {
  // A lower bound from no address at all says nothing.
  if (scan.incomplete !== null && scan.addresses.length === 0)
    return { state: 'failed', reason: scan.incomplete, time };
  const total = String(scan.total);
  const balance = {
    total,
    liquid: total,
    staked: null,
    reserved: null,
    absent: false,
    incomplete: scan.incomplete,
    hosts: scan.hosts,
    time,
  };
  return { state: 'read', balance, scan: readingOf(scan, gap) };
}

/** When `signal` aborts, what was found so far is returned as a lower bound. */
export async function checkByScan(
  http: Http,
  account: AccountSummary,
  { gap, signal, onProgress }: { gap: number; signal: AbortSignal; onProgress: (scan: ScanReading) => void },
): Promise<AccountObservation> {
  const at = (await deriveAddresses(accountIdOf(account)))?.at;
  if (!at)
    return {
      state: 'failed',
      reason: 'No addresses can be derived from this account’s id',
      time: http.now(),
    };

  let soFar: Scan = { addresses: [], total: 0n, beyondLedgerGap: 0n, hosts: [], incomplete: null };
  try {
    const scan = await scanAccount(http, account.currencyId, at, {
      gap,
      onProgress: (partial) => onProgress(readingOf((soFar = partial), gap)),
    });
    return observe(
      { ...scan, incomplete: scan.incomplete ?? UNSEEN_FUNDS.get(account.currencyId) ?? null },
      gap,
      http.now(),
    );
  } catch (error) {
    if (!signal.aborted) throw error;
    return observe({ ...soFar, incomplete: 'The scan was cancelled' }, gap, http.now());
  }
}
