import { quote } from '../../privacy/mask.ts';
import { typeOf, type LogIndex } from './log-index.ts';
import { BUCKETS, type Bucket, type Histogram } from './queries.ts';

/** Types past this many share the last slot, as "other". */
const MAX_TYPES = 40;
const OTHER_TYPES = 'other';

export interface Distribution {
  histogram: Histogram;
  bucketOf: Uint8Array;
  /** Each entry's place in `histogram.types`. */
  typeOf: Uint8Array;
}

export function distribute(index: LogIndex): Distribution {
  const { entries, session } = index.log;
  const counts = new Map<string, number>();
  for (const entry of entries) counts.set(typeOf(entry), (counts.get(typeOf(entry)) ?? 0) + 1);
  const ranked = [...counts].sort((a, b) => b[1] - a[1]);
  const slots = new Map(ranked.slice(0, MAX_TYPES).map(([type], slot) => [type, slot]));
  const types = ranked.slice(0, MAX_TYPES).map(([type, count]) => ({ type: quote(type, 60), count }));
  if (ranked.length > MAX_TYPES)
    types.push({
      type: OTHER_TYPES,
      count: ranked.slice(MAX_TYPES).reduce((sum, [, count]) => sum + count, 0),
    });

  const { firstTime, lastTime } = session;
  const byTime = firstTime !== null && lastTime !== null && lastTime > firstTime;
  const [start, end] = byTime ? [firstTime, lastTime] : [0, entries.length];
  const width = (end - start) / BUCKETS;
  const buckets = Array.from({ length: BUCKETS }, (_, i): Bucket => ({
    start: start + i * width,
    counts: types.map(() => 0),
    errors: 0,
    findingIds: [],
  }));

  const bucketOf = new Uint8Array(entries.length);
  const slotOf = new Uint8Array(entries.length);
  const errors = index.errorFlags();
  let at = 0;
  entries.forEach((entry, i) => {
    // An undated entry stays with the one before it.
    const position = byTime ? entry.time : i;
    if (position !== null) at = Math.min(BUCKETS - 1, Math.floor((position - start) / width));
    const slot = slots.get(typeOf(entry)) ?? MAX_TYPES;
    const bucket = buckets[at];
    bucketOf[i] = at;
    slotOf[i] = slot;
    if (!bucket) return;
    bucket.counts[slot] = (bucket.counts[slot] ?? 0) + 1;
    if (!errors[i]) return;
    bucket.errors++;
    for (const { id } of index.findingsAt(i)) if (!bucket.findingIds.includes(id)) bucket.findingIds.push(id);
  });
  return { histogram: { byTime, types, buckets, end }, bucketOf, typeOf: slotOf };
}
