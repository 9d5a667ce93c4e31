import { asNumber, asObject, isObject, type JsonObject } from '../../values.ts';

/** One entry of any era, with the fields that every reader needs made safe to use. */
export interface LogEntry {
  /** Its place in time order, from 0: the key for every cross-reference. Not the file's own logIndex. */
  logIndex: number;
  time: number | null;
  type: string;
  level: string;
  message: string;
  /** For analytics, the message less its symbol, which an editor may have mangled: `track SyncSuccess`. */
  event: string;
  data: JsonObject;
  raw: JsonObject;
}

/** Ledger Live's first release was in 2018; the notice of a shortened export is dated 1970. */
const EARLIEST_TIME = Date.UTC(2000, 0);
const LATEST_TIME = Date.UTC(2200, 0);
const MOBILE_KEYS = new Set(['type', 'id', 'date', 'message', 'data', 'context']);

export function parseTime(value: unknown): number | null {
  let time = asNumber(value) ?? NaN;
  if (typeof value === 'string' && value.length < 40 && value.charCodeAt(4) === 0x2d) {
    // Without a zone Date.parse would use the agent's; Ledger logs in UTC.
    const zoned = value.endsWith('Z') || /[+-]\d\d:?\d\d$/.test(value);
    time = Date.parse(zoned ? value : `${value.replace(' ', 'T')}Z`);
  }
  return time >= EARLIEST_TIME && time < LATEST_TIME ? time : null;
}

function messageOf(value: unknown): string {
  if (typeof value === 'string') return value;
  return isObject(value) && typeof value.message === 'string' ? value.message : '';
}

function eventOf(message: string): string {
  const start = message.search(/\b(?:track|page|start)\b/);
  return start === -1 ? '' : message.slice(start);
}

export function toEntry(raw: JsonObject): LogEntry {
  const type = typeof raw.type === 'string' ? raw.type : '';
  const message = messageOf(raw.message);
  return {
    logIndex: -1,
    time: parseTime(raw.timestamp ?? raw.date),
    type,
    level: typeof raw.level === 'string' ? raw.level : '',
    message,
    event: type === 'analytics' ? eventOf(message) : '',
    data: asObject(raw.data),
    raw,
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
