/** Ledger Live's first release was in 2018; the notice of a shortened export is dated 1970. */
const EARLIEST_TIME = Date.UTC(2000, 0);
const LATEST_TIME = Date.UTC(2200, 0);

const ISO_LENGTH = '2026-01-01T00:00:00.000Z'.length;
const UP_TO_SECONDS = '2026-01-01T00:00:'.length;

let lastMinute = '-';
let lastMinuteTime = NaN;

function digit(text: string, at: number): number {
  const value = text.charCodeAt(at) - 0x30;
  return value >= 0 && value <= 9 ? value : NaN;
}

/** Date.parse on every entry costs an eighth of parsing the file; neighbours share their minute. */
function parseIso(text: string): number {
  const minute = text.slice(0, UP_TO_SECONDS);
  if (minute !== lastMinute) {
    lastMinute = minute;
    lastMinuteTime = Date.parse(`${minute}00Z`);
  }
  const seconds = digit(text, 17) * 10 + digit(text, 18);
  return lastMinuteTime + seconds * 1000 + digit(text, 20) * 100 + digit(text, 21) * 10 + digit(text, 22);
}

function parseText(text: string): number {
  if (text.length === ISO_LENGTH && text.charCodeAt(23) === 0x5a && text.charCodeAt(19) === 0x2e)
    return parseIso(text);
  if (text.length > 40 || text[4] !== '-') return NaN;
  // Without a zone Date.parse would use the agent's; Ledger logs in UTC.
  return Date.parse(/(?:Z|[+-]\d\d:?\d\d)$/.test(text) ? text : `${text.replace(' ', 'T')}Z`);
}

export function parseTime(value: unknown): number | null {
  const time = typeof value === 'string' ? parseText(value) : typeof value === 'number' ? value : NaN;
  return time >= EARLIEST_TIME && time < LATEST_TIME ? time : null;
}
