import { buildCase, readSource } from '../../core/case/case.ts';
import { summarize } from '../../core/case/summary.ts';
import { formatBytes, formatCount } from '../../core/text.ts';
import { bigLog, type Mix } from '../fixtures/big-log.ts';
import { floorOf, median, round, time } from './timing.ts';

/** Bytes in, summary out, against the floor of the same bytes. */
export function measureAnalysis(entries: number, mix: Mix, rounds: number): Record<string, unknown> {
  const bytes = new TextEncoder().encode(bigLog(entries, mix));
  // Turn about, so that a busy moment slows both alike.
  const pairs = Array.from({ length: rounds }, () => ({
    floor: floorOf(bytes),
    analysis: time(() => summarize(buildCase([readSource('log', { name: 'log.txt', bytes })]))),
  }));
  const ratios = pairs.map(({ floor, analysis }) => analysis / floor);
  return {
    log: `${formatCount(entries)} entries, ${mix}`,
    size: formatBytes(bytes.length),
    'floor ms': Math.round(median(pairs.map(({ floor }) => floor))),
    'analysis ms': Math.round(median(pairs.map(({ analysis }) => analysis))),
    ratio: round(median(ratios)),
    'first round': round(ratios[0] ?? NaN),
  };
}
