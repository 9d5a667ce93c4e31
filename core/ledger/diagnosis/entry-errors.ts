/** Where each kind of entry keeps its error. The level alone says little: libraries log failures as debug. */
import { asCount, asLabel, asObject, isObject, parseJsonOrUndefined } from '../../values.ts';
import type { LogEntry } from '../log/entry.ts';
import { TEXT_TYPE } from '../log/entry-kinds.ts';
import { addError, addName, addText, ERROR_NAME, type ErrorFacts } from './error-shape.ts';
import type { Channel } from './signal.ts';

export interface EntryError extends ErrorFacts {
  channel: Channel;
  tentative: boolean;
  currencyName: string | null;
}

const KIT_LEVEL_ERROR = 1;
const KIT_LEVEL_WARNING = 2;

/** Flow events that are trouble without carrying an error. */
const TROUBLE_EVENTS = new Set(['lockedDevice', 'unresponsiveDevice', 'app-not-installed']);
const TROUBLE_ANALYTICS =
  /^track (?:SyncError(?:List)?|error_message|Device locked|Connection failed|Wrong device association|Secure Channel denied|.{1,80} [Ff]ail)$|^page .{1,80} Error$/;

function found(channel: Channel, errors: readonly unknown[], tentative = false): EntryError {
  const facts: EntryError = {
    names: [],
    texts: [],
    statusWord: null,
    httpStatus: null,
    url: null,
    appName: null,
    channel,
    tentative,
    currencyName: null,
  };
  for (const error of errors) if (error !== undefined) addError(facts, error);
  return facts;
}

function fromAnalytics({ event, data }: LogEntry): EntryError | null {
  if (event === 'track SyncSuccess') return null;
  const failedRound = event === 'track SyncSuccessAllAccounts' && (asCount(data.syncWithErrors) ?? 0) > 0;
  if (!failedRound && !TROUBLE_ANALYTICS.test(event)) return null;
  const error = found('analytics', [data.error, data.message]);
  addName(error, failedRound ? 'SyncError' : event.replace(/^\w+ /, ''));
  if (!failedRound) addText(error, event);
  error.currencyName = asLabel(data.currencyName);
  return error;
}

function fromFlow({ message, data }: LogEntry): EntryError | null {
  // Exchange flows log their event as a JSON string.
  const event = message.startsWith('{')
    ? asObject(parseJsonOrUndefined(message))
    : { type: message, ...data };
  const name = asLabel(event.type) ?? '';
  if (TROUBLE_EVENTS.has(name)) return found('flow', [{ name, appName: event.appName }]);
  if (name === 'disconnected') return event.expected === false ? found('flow', [{ name }]) : null;
  if (!name.endsWith('error')) return null;
  return found('flow', [asObject(event.startExchangeError).error ?? event.error]);
}

function fromKit({ message, data }: LogEntry): EntryError | null {
  const level = asCount(data.level);
  const { error, err, e } = asObject(data.data);
  const carried = error ?? err ?? e ?? data.error;
  if (carried === undefined && (level === null || level > KIT_LEVEL_WARNING)) return null;
  return found(
    'trace',
    [carried, message],
    carried === undefined && level !== null && level > KIT_LEVEL_ERROR,
  );
}

function fromTextLine({ message, level, raw }: LogEntry): EntryError {
  const saysError =
    level === 'error' || level === 'fatal' || /^\w{0,60}Error\b/.test(message) || raw.stack !== undefined;
  const error = found('thrown', [raw], !saysError);
  for (const [name] of message.slice(0, 500).matchAll(ERROR_NAME)) addName(error, name);
  return error;
}

export function errorInEntry(entry: LogEntry): EntryError | null {
  const { type, kind, level, message, data, raw } = entry;
  if (kind === 'action' || kind === 'network' || type === 'apdu') return null;
  if (kind === 'analytics') return fromAnalytics(entry);
  if (type === TEXT_TYPE) return fromTextLine(entry);
  if (kind === 'flow' && type.startsWith('actions-')) return fromFlow(entry);
  if (kind === 'device' && (type.startsWith('live-dmk') || type.startsWith('DMK'))) return fromKit(entry);
  if (type === 'cmd.ERROR') return found('thrown', [isObject(raw.data) ? data : message]);
  if (level === 'error' || level === 'fatal')
    return found('thrown', [raw, raw.data, isObject(raw.message) ? raw.message : undefined]);
  if (type === 'error' || type.endsWith('-error')) return found('thrown', [raw.data, message]);
  if (type === 'socket' && /^Socket (?:error|in: error|message error)/.test(message))
    return found('trace', [data, message]);

  const carried = data.error ?? data.mappedError ?? raw.error;
  if (carried) return found('trace', [carried, data.mappedError, message]);
  return level === 'warn' || type === 'warn' ? found('trace', [raw.data, message], true) : null;
}
