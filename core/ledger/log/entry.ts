import { memoize } from '../../collections.ts';
import { asObject, isObject, type JsonObject } from '../../values.ts';
import { kindOfType, type EntryKind } from './entry-kinds.ts';
import { parseTime } from './time.ts';

/** One entry of any era, with the fields that every reader needs made safe to use. */
export interface LogEntry {
  /** Its place in time order, from 0: the key for every cross-reference. Not the file's own logIndex. */
  logIndex: number;
  time: number | null;
  type: string;
  kind: EntryKind;
  level: string;
  message: string;
  /** For analytics, the message less its symbol, which an editor may have mangled: `track SyncSuccess`. */
  event: string;
  data: JsonObject;
  raw: JsonObject;
}

const MOBILE_KEYS = new Set(['type', 'id', 'date', 'message', 'data', 'context']);

function messageOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return isObject(value) && typeof value.message === 'string' ? value.message : '';
}

function eventOf(message: string): string {
  const start = message.search(/\b(?:track|page|start)\b/);
  return start === -1 ? '' : message.slice(start);
}

/** Returns a converter that remembers the types and events it has met. */
export function entryConverter(): (raw: JsonObject, logIndex: number) => LogEntry {
  const kindOf = memoize(kindOfType);
  const eventIn = memoize(eventOf);
  return (raw, logIndex) => {
    const { type: rawType, level } = raw;
    const type = typeof rawType === 'string' ? rawType : '';
    const kind = type === 'action' ? type : kindOf(type);
    const message = messageOf(raw.message);
    return {
      logIndex,
      time: parseTime(raw.timestamp ?? raw.date),
      type,
      kind,
      level: typeof level === 'string' ? level : '',
      message,
      event: kind === 'analytics' ? eventIn(message) : '',
      data: asObject(raw.data),
      raw,
    };
  };
}

export function isSeparator(entry: LogEntry): boolean {
  return entry.type === 'logs-separator';
}

/** Desktop's note that it kept only the newest entries. The real meta entry has this as its message. */
export function isTruncationNotice(entry: LogEntry): boolean {
  return entry.type === 'exportLogsMeta' && entry.message !== 'exportLogsMeta';
}

/** The shape that Ledger's libraries log in, exported as it is by mobile. */
export function hasLibraryShape(raw: JsonObject): boolean {
  return (
    typeof raw.type === 'string' &&
    typeof raw.date === 'string' &&
    raw.date.length > '2026-01-01T00:00'.length &&
    (typeof raw.id === 'number' || (typeof raw.id === 'string' && /^\d+$/.test(raw.id))) &&
    Object.keys(raw).every((key) => MOBILE_KEYS.has(key))
  );
}

/** Strict enough to tell an entry from the objects nested in one. */
export function isSurelyEntry(raw: JsonObject): boolean {
  if (raw.type === 'logs-separator' || raw.message === 'exportLogsMeta' || 'pname' in raw) return true;
  return (typeof raw.timestamp === 'string' && typeof raw.level === 'string') || hasLibraryShape(raw);
}

/** For an object known to stand at the top level. */
export function mayBeEntry(raw: JsonObject): boolean {
  const dated = 'timestamp' in raw || 'date' in raw;
  return (
    isSurelyEntry(raw) ||
    (dated ? 'message' in raw || 'type' in raw : 'message' in raw && ('type' in raw || 'level' in raw))
  );
}
