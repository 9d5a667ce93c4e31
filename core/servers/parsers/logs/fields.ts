/** Reading the `Name: value` text that command-line tools print. */
import { usable, withoutBlanks } from '../../inventory/values.ts';
import type { Draft } from '../../parser.ts';
import { addDevice, markListed } from '../draft.ts';

const MEGABYTES: Readonly<Record<string, number>> = { k: 1 / 1024, m: 1, g: 1024, t: 1024 * 1024 };

/** A field's value, unless it is missing or filler. The first of the names that has one wins. */
export type Fields = (...names: string[]) => string | undefined;

/** Names match in any case, and the first line with a name counts. */
export function fieldsOf(text: string): Fields {
  const values = new Map<string, string>();
  for (const line of text.split('\n')) {
    const colon = line.indexOf(':');
    if (colon < 1) continue;
    const name = line.slice(0, colon).trim().replace(/\s+/g, ' ').toLowerCase();
    if (!values.has(name)) values.set(name, line.slice(colon + 1, colon + 300));
  }
  return (...names) => names.map((name) => usable(values.get(name.toLowerCase()))).find(Boolean);
}

export function megabytes(text: string | undefined): number | undefined {
  const [, amount, unit = ''] = /^(\d+) ?([kmgt])i?B/i.exec(text ?? '') ?? [];
  const factor = MEGABYTES[unit.toLowerCase()];
  return factor && Math.round(Number(amount) * factor);
}

/** For details and facts, whose type has no room for a missing value. */
export function known<Value>(record: Record<string, Value | undefined>): Record<string, Value> {
  return withoutBlanks(record) as Record<string, Value>;
}

/** Each piece starts at a match and ends before the next. `start` must be a global pattern. */
export function* piecesOf(text: string, start: RegExp): Generator<string> {
  let from = -1;
  for (const { index } of text.matchAll(start)) {
    if (from >= 0) yield text.slice(from, index);
    from = index;
  }
  if (from >= 0) yield text.slice(from);
}

interface Processors {
  model: string | undefined;
  sockets?: number;
  cores?: number;
  threadsEach?: number;
}

/** For a source that names one model and counts the sockets. */
export function addProcessors(draft: Draft, { model, sockets, cores, threadsEach = 1 }: Processors): void {
  if (!model) return;
  const cpu = { kind: 'cpu', present: true, model, cores, threads: cores && cores * threadsEach } as const;
  for (let socket = 0; socket < (sockets ?? 1); socket++)
    if (!addDevice(draft, { ...cpu, slot: `CPU${socket}`, socket })) return;
  if (sockets) markListed(draft, 'cpu');
}
