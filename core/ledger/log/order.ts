import type { JsonObject } from '../../values.ts';
import { isSeparator, isTruncationNotice, entryConverter, type LogEntry } from './entry.ts';

export type FileOrder = 'oldest-first' | 'newest-first' | 'two-blocks';

export interface OrderedEntries {
  entries: LogEntry[];
  fileOrder: FileOrder;
  duplicates: number;
}

/** Positive when the values mostly rise, negative when they mostly fall. */
function trend(block: readonly LogEntry[], valueOf: (entry: LogEntry) => number | null): number {
  let balance = 0;
  let previous: number | null = null;
  for (const entry of block) {
    const value = valueOf(entry);
    if (value === null || Number.isNaN(value)) continue;
    if (previous !== null) balance += Math.sign(value - previous);
    previous = value;
  }
  return balance;
}

function counterOf({ raw }: LogEntry): number | null {
  const counter = raw.logIndex ?? raw.id;
  return typeof counter === 'number' || typeof counter === 'string' ? Number(counter) : null;
}

function isNewestFirst(block: readonly LogEntry[]): boolean {
  const direction = trend(block, (entry) => entry.time) || trend(block, counterOf);
  if (direction !== 0) return direction < 0;
  // Nothing rises or falls: go by the era. Only the old desktop array names its process "renderer".
  return block.some(({ raw }) => raw.pname === 'renderer' || raw.pname === 'internal');
}

function splitAtSeparators(entries: LogEntry[]): LogEntry[][] {
  if (!entries.some(isSeparator)) return [entries];
  const blocks: LogEntry[][] = [[]];
  for (const entry of entries) {
    if (isSeparator(entry)) blocks.push([entry], []);
    else blocks.at(-1)?.push(entry);
  }
  return blocks;
}

/** A second export repeats the first one's entries; repeats within one export are real. */
function dropRepeats(documents: LogEntry[][]): LogEntry[][] {
  const seen = new Map<string, number>();
  return documents.map((entries) => {
    const here = new Map<string, number>();
    const fresh = entries.filter(({ time, type, message }) => {
      const key = `${time} ${type} ${message}`;
      const count = (here.get(key) ?? 0) + 1;
      here.set(key, count);
      return count > (seen.get(key) ?? 0);
    });
    for (const [key, count] of here) seen.set(key, Math.max(count, seen.get(key) ?? 0));
    return fresh;
  });
}

/** An undated entry stays beside its neighbour; the two that are only structure go to the ends. */
function sortKeys(block: readonly LogEntry[]): number[] {
  let last = block.find((entry) => entry.time !== null)?.time ?? 0;
  return block.map((entry) => {
    if (entry.time !== null) return (last = entry.time);
    if (isTruncationNotice(entry)) return -1;
    return isSeparator(entry) ? Number.MAX_SAFE_INTEGER : last;
  });
}

function sortByTime(blocks: LogEntry[][]): LogEntry[] {
  const keys = blocks.flatMap(sortKeys);
  return blocks
    .flat()
    .map((entry, i) => ({ entry, key: keys[i] ?? 0 }))
    .sort((a, b) => a.key - b.key)
    .map(({ entry }) => entry);
}

export function orderEntries(rawDocuments: readonly (readonly JsonObject[])[]): OrderedEntries {
  const toEntry = entryConverter();
  let latest = 0;
  let inOrder = rawDocuments.length === 1;
  const all = rawDocuments.map((raws) =>
    raws.map((raw, position) => {
      const entry = toEntry(raw, position);
      if (entry.time === null || entry.time < latest) inOrder = false;
      else latest = entry.time;
      return entry;
    }),
  );
  // Today's desktop export needs no sorting, unless all its times tie and so show no direction.
  const [first = []] = all;
  if (inOrder && first[0]?.time !== latest)
    return { entries: first, fileOrder: 'oldest-first', duplicates: 0 };

  const blocks = (all.length > 1 ? dropRepeats(all) : all).flatMap(splitAtSeparators);
  // Timestamps tie often: without reversing first, a stable sort puts replies before their commands.
  const reversed = blocks.filter(isNewestFirst).map((block) => block.reverse());
  const entries = sortByTime(blocks);
  entries.forEach((entry, logIndex) => (entry.logIndex = logIndex));

  const last = entries.at(-1);
  return {
    entries,
    fileOrder:
      last && isSeparator(last) ? 'two-blocks' : reversed.length > 0 ? 'newest-first' : 'oldest-first',
    duplicates: all.reduce((sum, document) => sum + document.length, 0) - entries.length,
  };
}
