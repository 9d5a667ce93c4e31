/**
 * Finds the addresses of an account that has many.
 *
 * Ledger's apps do not stop after any 20 unused addresses in a row. They take each chain in fixed blocks, of 20
 * (Kaspa: 200), and stop after the first block whose last 20 are all unused. So with address 0 used, they find
 * address 39 but not address 40.
 */
import type { Http } from '../../net/http.ts';
import { formatCount, plural } from '../../text.ts';
import { askSources } from '../source.ts';
import type { AddressState } from './address-state.ts';
import { KASPA_BATCH } from './kaspa.ts';
import { ADDRESS_SOURCES } from './sources.ts';

export const LEDGER_GAP = 20;
const MAX_ADDRESSES_PER_CHAIN = 5000;

export interface ScannedAddress extends AddressState {
  /** 0 is receive, 1 is change. */
  chain: 0 | 1;
  index: number;
  address: string;
  beyondLedgerGap: boolean;
}

export interface Scan {
  /** Every address that a service answered for, used or not, by chain and index. */
  addresses: ScannedAddress[];
  /** What Ledger's own scan would find. */
  total: bigint;
  /** What only a wider gap finds. Not part of `total`. */
  beyondLedgerGap: bigint;
  hosts: string[];
  /** Why the sums are only lower bounds, as a sentence without its full stop; null when they are whole. */
  incomplete: string | null;
}

function sumOf(addresses: readonly ScannedAddress[]): bigint {
  return addresses.reduce((sum, { balance }) => sum + balance, 0n);
}

export async function scanAccount(
  http: Http,
  currencyId: string,
  at: (chain: 0 | 1, index: number) => string,
  options: { gap: number; onProgress?: (soFar: Scan) => void },
): Promise<Scan> {
  const gap = options.gap >= 1 ? Math.floor(options.gap) : LEDGER_GAP;
  const sources = ADDRESS_SOURCES.filter((source) => source.currencyId === currencyId);
  const block = currencyId === 'kaspa' ? KASPA_BATCH : LEDGER_GAP;
  const found: ScannedAddress[] = [];
  const failures: string[] = [];
  const hosts = new Set<string>();

  function snapshot(incomplete: string | null): Scan {
    return {
      addresses: found.toSorted((a, b) => a.chain - b.chain || a.index - b.index),
      total: sumOf(found.filter((address) => !address.beyondLedgerGap)),
      beyondLedgerGap: sumOf(found.filter((address) => address.beyondLedgerGap)),
      hosts: [...hosts].sort(),
      incomplete,
    };
  }

  async function scanBatch(
    chain: 0 | 1,
    from: number,
    size: number,
    beyondLedgerGap: boolean,
  ): Promise<ScannedAddress[]> {
    const addresses = Array.from({ length: size }, (_, i) => at(chain, from + i));
    const outcomes = await askSources(http, sources, addresses);
    const answered = outcomes.flatMap((outcome, i) => {
      if ('failure' in outcome) {
        failures.push(outcome.failure);
        return [];
      }
      hosts.add(outcome.host);
      return { chain, index: from + i, address: addresses[i] as string, ...outcome.answer, beyondLedgerGap };
    });
    found.push(...answered);
    options.onProgress?.(snapshot('The scan has not finished'));
    return answered;
  }

  /** Returns why it stopped short, unless that was for want of an answer. */
  async function scanChain(chain: 0 | 1): Promise<string | null> {
    let next = 0;
    let firstUnused = 0;
    let pastLedger = false;
    while (next < MAX_ADDRESSES_PER_CHAIN) {
      const wanted = pastLedger || gap < LEDGER_GAP ? firstUnused + gap - next : block;
      const size = Math.min(wanted, block, MAX_ADDRESSES_PER_CHAIN - next);
      const answered = await scanBatch(chain, next, size, pastLedger);
      const lastUsed = answered.findLast((address) => address.used);
      if (lastUsed) firstUnused = lastUsed.index + 1;
      next += size;

      const unused = next - firstUnused;
      if (gap < LEDGER_GAP && unused >= gap)
        return `The scan stopped after ${plural(gap, 'unused address', 'unused addresses')}, sooner than Ledger’s own`;
      pastLedger ||= unused >= LEDGER_GAP;
      // With an address unknown, so is where Ledger stops, and nothing can be said to lie beyond that.
      if (pastLedger && (unused >= gap || answered.length < size)) return null;
    }
    return `The scan stopped at its limit of ${formatCount(MAX_ADDRESSES_PER_CHAIN)} ${chain === 0 ? 'receive' : 'change'} addresses`;
  }

  const [receive, change] = await Promise.all([scanChain(0), scanChain(1)]);
  return snapshot(
    failures.length > 0
      ? `${plural(failures.length, 'address', 'addresses')} could not be checked: ${failures[0]}`
      : (receive ?? change),
  );
}
