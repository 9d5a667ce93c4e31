/** Analysis against its floor: decoding and JSON.parse of the same bytes, in the same run. */
import { cpus } from 'node:os';
import { buildCase, readSource } from '../../core/case/case.ts';
import { summarize } from '../../core/case/summary.ts';
import { formatBytes, formatCount } from '../../core/text.ts';
import { bigLog } from '../fixtures/big-log.ts';

const TARGET = 2;
const LOGS = [
  { entries: 15_000, rounds: 15 },
  { entries: 150_000, rounds: 5 },
];

function time(work: () => unknown): number {
  globalThis.gc?.();
  const start = performance.now();
  work();
  return performance.now() - start;
}

function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

const rows = [];
for (const { entries, rounds } of LOGS) {
  for (const mix of ['healthy', 'error-heavy', 'dense'] as const) {
    const bytes = new TextEncoder().encode(bigLog(entries, mix));
    const floors: number[] = [];
    const analyses: number[] = [];
    // Turn about, so that a busy moment slows both alike.
    for (let round = 0; round < rounds; round++) {
      floors.push(time(() => JSON.parse(new TextDecoder().decode(bytes))));
      analyses.push(time(() => summarize(buildCase([readSource('log', { name: 'log.txt', bytes })]))));
    }
    const ratio = median(analyses) / median(floors);
    rows.push({
      log: `${formatCount(entries)} entries, ${mix}`,
      size: formatBytes(bytes.length),
      'floor ms': Math.round(median(floors)),
      'analysis ms': Math.round(median(analyses)),
      ratio: Number(ratio.toFixed(2)),
      [`within ${TARGET}x`]: ratio <= TARGET ? 'yes' : 'NO',
      'first round': Number(((analyses[0] ?? NaN) / (floors[0] ?? NaN)).toFixed(2)),
    });
  }
}
console.log(
  `Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}. Medians; bytes in, summary out.`,
);
console.table(rows);
