import { memoize } from '../../collections.ts';
import type { Evidence } from '../../finding.ts';
import { quote } from '../../privacy/mask.ts';
import type { LogEntry } from '../log/entry.ts';
import type { Signal } from './signal.ts';

const MAX_EVIDENCE = 6;

function describe({ type, message, event }: LogEntry, signal?: Signal): string {
  if (!signal || signal.channel === 'http') return event || message || type;
  // A device's reply can hold keys and addresses; its status word is the evidence.
  if (signal.channel === 'apdu')
    return `Device replied ${signal.statusWord}${signal.text && `: ${signal.text}`}`;
  if (signal.channel === 'rtk') return `${signal.target} rejected: ${signal.httpStatus ?? ''} ${signal.text}`;
  if (signal.channel === 'analytics')
    return event === 'track SyncSuccessAllAccounts'
      ? 'Sync round ended with errors'
      : `${event} ${signal.currencyName ?? ''}`;
  const names = signal.names.filter((name) => !signal.text.includes(name));
  return [...names, signal.text].filter(Boolean).join(': ') || message;
}

export function evidenceOf(
  entry: LogEntry,
  signal?: Signal,
  toQuote: (text: string) => string = quote,
): Evidence {
  return { logIndex: entry.logIndex, time: entry.time, text: toQuote(describe(entry, signal)) };
}

/** The first few signals that each say something new. */
export function pickEvidence(signals: readonly Signal[], entries: readonly LogEntry[]): Evidence[] {
  const picked = new Map<string, Evidence>();
  // Masking is the costly part, and most signals repeat another.
  const quoteOnce = memoize(quote);
  for (const signal of signals.slice(0, MAX_EVIDENCE * 4)) {
    const entry = entries[signal.logIndex];
    const evidence = entry && evidenceOf(entry, signal, quoteOnce);
    if (evidence && !picked.has(evidence.text)) picked.set(evidence.text, evidence);
    if (picked.size === MAX_EVIDENCE) break;
  }
  return [...picked.values()];
}
