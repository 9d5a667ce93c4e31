/** Plain-text lines as entries: console output, or an error pasted on its own. */
import type { JsonObject } from '../../values.ts';
import { MAX_LOG_ENTRIES } from '../../intake/limits.ts';
import { tooManyEntries } from '../../intake/refusal.ts';
import { TEXT_TYPE } from './entry-kinds.ts';

const TIMESTAMP =
  /^\[?(\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d(?:[.,]\d{1,9})?(?:Z|[+-]\d\d:?\d\d)?)\]?[\s:|-]{0,9}/;
const LEVEL =
  /^(?:\[(fatal|error|warn|info|debug)(?:ing)?\]:?|(fatal|error|warn|info|debug)(?:ing)?:?(?=\s))[\s|-]{0,9}/i;
// eslint-disable-next-line no-control-regex
const COLOUR_CODE = /\x1b\[[\d;]{0,20}m/g;
const STACK_FRAME = /^\s+at \S/;

const TYPED_LINES: readonly (readonly [RegExp, string])[] = [
  [/^(?:\[?apdu\]?:? |\[exchange\] )?((?:=>|<=) ?[\da-f]{4,})$/i, 'apdu'],
  [/^(?:\[?network-error\]?:? )?([45]\d\d (?:get|post|put|delete|patch) \S.*)/i, 'network-error'],
  [/^(?:\[?network-down\]?:? )?(DOWN (?:get|post|put|delete|patch) \S.*)/, 'network-down'],
  [/^(?:\[?bridge\]?:? )?(schedule \w+:\d.*)/, 'bridge'],
  [/^(?:\[?hw\]?:? )?(deviceInfo: se@.*)/, 'hw'],
];

export function startsLikeLogLine(line: string): boolean {
  return TIMESTAMP.test(line);
}

function parseLine(line: string): Record<string, unknown> {
  const time = TIMESTAMP.exec(line);
  const afterTime = line.slice(time?.[0].length);
  const level = LEVEL.exec(afterTime);
  const message = afterTime.slice(level?.[0].length);
  const entry: Record<string, unknown> = { type: TEXT_TYPE, message };
  if (time?.[1]) entry.timestamp = time[1].replace(',', '.');
  if (level) entry.level = (level[1] ?? level[2])?.toLowerCase();
  for (const [pattern, type] of TYPED_LINES) {
    const typed = pattern.exec(message)?.[1];
    if (typed) return { ...entry, type, message: typed };
  }
  return entry;
}

/** One at a time: splitting a huge file at once would build millions of strings before any limit applies. */
export function* linesOf(text: string): Generator<string> {
  let count = 0;
  for (const [line] of text.matchAll(/[^\r\n]+/g)) {
    if (++count > MAX_LOG_ENTRIES) throw tooManyEntries();
    if (line.trim() !== '') yield line.replace(COLOUR_CODE, '').replaceAll('\u00a0', ' ');
  }
}

export function textToEntries(text: string): JsonObject[] {
  const entries: Record<string, unknown>[] = [];
  for (const line of linesOf(text)) {
    const previous = entries.at(-1);
    if (previous && STACK_FRAME.test(line)) {
      previous.stack = `${String(previous.stack ?? previous.message)}\n${line}`;
    } else {
      entries.push(parseLine(line.trim()));
    }
  }
  return entries;
}
