import { quote } from '../../privacy/mask.ts';
import type { LogEntry } from '../log/entry.ts';
import { concernsAccount } from './account-entries.ts';
import type { LogIndex } from './log-index.ts';
import type { EntryDetail, QueryArgs, QueryResult, RelatedRow } from './queries.ts';

const MAX_JSON = 30_000;
const ENTRIES_BEFORE = 5;
const RELATED_MS = 5000;
const MAX_RELATED = 12;
const MAX_ACCOUNTS = 500;

export function jsonText(masked: unknown, limit: number): { json: string; clipped: boolean } {
  const json = typeof masked === 'string' ? masked : JSON.stringify(masked, null, 2);
  return { json: json.slice(0, limit), clipped: json.length > limit };
}

export function entryDetail(index: LogIndex, logIndex: number): EntryDetail | null {
  const entry = index.log.entries[logIndex];
  if (!entry) return null;
  return {
    ...index.row(entry),
    ...jsonText(index.masked(logIndex, entry.raw), MAX_JSON),
    level: quote(entry.level, 20),
    findingIds: index.findingsAt(logIndex).map(({ id }) => id),
    accountIds: index.log.accounts.accounts
      .slice(0, MAX_ACCOUNTS)
      .filter((account) => concernsAccount(index, account)(entry))
      .map(({ id }) => id),
  };
}

function relationOf(
  index: LogIndex,
  { kind, event, logIndex }: LogEntry,
  findingId: string,
): RelatedRow['relation'] | null {
  const findings = index.findingsAt(logIndex);
  if (findings.length === 0) return kind === 'sync' || event.startsWith('track Sync') ? 'sync' : null;
  if (findings.some(({ id }) => id === findingId)) return null;
  if (kind === 'network' || kind === 'action') return 'network';
  return kind === 'device' ? 'device' : event.startsWith('track Sync') ? 'sync' : 'error';
}

/** What led up to an entry: its five predecessors, and what else went wrong or synced in the 5 s before. */
export function surroundings(
  index: LogIndex,
  { logIndex, findingId }: QueryArgs<'surroundings'>,
): QueryResult<'surroundings'> {
  const { entries } = index.log;
  const entry = entries[logIndex];
  const since = (entry?.time ?? Infinity) - RELATED_MS;
  const related: RelatedRow[] = [];
  let moreRelated = 0;
  for (let at = logIndex - 1; at >= 0; at--) {
    const earlier = entries[at];
    if (!earlier || (earlier.time ?? since) < since || since === Infinity) break;
    const relation = relationOf(index, earlier, findingId);
    if (relation && related.length < MAX_RELATED) related.unshift({ ...index.row(earlier), relation });
    else if (relation) moreRelated++;
  }
  const before = entries
    .slice(Math.max(0, logIndex - ENTRIES_BEFORE), Math.max(0, logIndex))
    .map((earlier) => index.row(earlier));
  return { entry: entry ? index.row(entry) : null, before, related, moreRelated };
}
