import { cpus } from 'node:os';
import { bigLog } from '../fixtures/big-log.ts';
import { measureAnalysis } from './analysis.ts';
import { measureLookUps } from './look-ups.ts';
import { floorOf, median, round } from './timing.ts';
import { measureViews } from './views.ts';

const MIXES = ['healthy', 'error-heavy', 'dense'] as const;

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
console.log('\nAnalysis, as a multiple of decoding and JSON.parse of the same bytes (target: 2)');
console.table([
  ...MIXES.map((mix) => measureAnalysis(15_000, mix, 21)),
  ...MIXES.map((mix) => measureAnalysis(150_000, mix, 5)),
]);

console.log(
  '\nLook-ups: 100 accounts, 20 hosts, 100 ms latency (target: 10 times sooner, no limit exceeded)',
);
console.table([await measureLookUps()]);

const bytes = new TextEncoder().encode(bigLog(15_000));
const floor = median(Array.from({ length: 11 }, () => floorOf(bytes)));
const [small, large] = [await measureViews(15_000), await measureViews(150_000)];
console.log(
  `\nViews in Chromium, action to paint, and as a multiple of the 15,000-entry floor (${Math.round(floor)} ms)`,
);
console.table(
  [...small].map(([action, milliseconds]) => ({
    action,
    '15,000 ms': Math.round(milliseconds),
    '15,000': round(milliseconds / floor),
    '150,000 ms': Math.round(large.get(action) ?? NaN),
    '150,000': round((large.get(action) ?? NaN) / floor),
  })),
);
