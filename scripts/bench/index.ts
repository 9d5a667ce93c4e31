/** `npm run bench` runs every part; `npm run bench -- analysis command` only those. */
import { cpus } from 'node:os';
import { formatCount } from '../../core/text.ts';
import { bigLog, type Mix } from '../fixtures/big-log.ts';
import { measureAnalysis } from './analysis.ts';
import { measureCommand } from './command.ts';
import { measureLookUps } from './look-ups.ts';
import { measureServers } from './servers.ts';
import { browserFloor, withSession } from './session.ts';
import { median, repeat, round, rowOf } from './timing.ts';
import { clickToVerdict, fileToVerdict } from './verdict.ts';
import { longestTask, measureViews } from './views.ts';

const SIZES = [15_000, 150_000] as const;
const MIXES = ['healthy', 'error-heavy'] as const;
const [SMALL] = SIZES;

const logOf = (entries: number, mix: Mix): Uint8Array => new TextEncoder().encode(bigLog(entries, mix));
const label = (entries: number, mix: Mix): string => `${formatCount(entries)}, ${mix}`;

function show(title: string, rows: readonly object[]): void {
  console.log(`\n${title}`);
  console.table(rows);
}

function analysis(): void {
  const rows = [...MIXES, 'dense' as const].flatMap((mix) =>
    SIZES.map((entries) =>
      rowOf(label(entries, mix), measureAnalysis(logOf(entries, mix), entries === SMALL ? 21 : 5)),
    ),
  );
  show('Analysis in core (target: 1.5 times the floor)', rows);
}

async function file(): Promise<void> {
  const rows = [];
  for (const mix of MIXES) {
    let small = NaN;
    for (const entries of SIZES) {
      const log = logOf(entries, mix);
      const rounds = await repeat(entries === SMALL ? 7 : 3, () => fileToVerdict(log));
      const row = rowOf(label(entries, mix), rounds);
      if (entries === SMALL) small = row.ms;
      const memory = median(rounds.map((each) => each.memory)) / log.length;
      rows.push({
        ...row,
        'times the small log': round(row.ms / small),
        'peak memory, times the file': round(memory),
      });
    }
  }
  show(
    'File to painted verdict, panel open (targets: 2 times the floor; 12 times the small log; memory 6)',
    rows,
  );
}

async function click(): Promise<void> {
  const rows = [];
  for (const mix of MIXES) {
    const log = logOf(SMALL, mix);
    for (const by of ['keyboard', 'mouse'] as const)
      rows.push(rowOf(`${label(SMALL, mix)}, ${by}`, await repeat(5, () => clickToVerdict(log, by))));
  }
  show('Click to painted verdict, panel closed and worker stopped (target: 6 times the floor)', rows);
}

async function views(): Promise<void> {
  const small = logOf(SMALL, 'error-heavy');
  const rows = new Map<string, Record<string, string | number>>();
  for (const entries of SIZES) {
    const log = logOf(entries, 'error-heavy');
    const rounds = await repeat(3, async () => ({
      times: (await measureViews(log)).set('Longest task', await longestTask(log)),
      floor: median(await withSession(small, (session) => repeat(3, () => browserFloor(session)))),
    }));
    for (const action of rounds[0]?.times.keys() ?? []) {
      const size = formatCount(entries);
      const { ms, ratio } = rowOf(
        action,
        rounds.map(({ times, floor }) => ({ floor, milliseconds: times.get(action) ?? NaN })),
      );
      rows.set(action, { action, ...rows.get(action), [`${size} ms`]: ms, [size]: ratio });
    }
  }
  show('Views, against the small log’s floor (targets: 0.7; longest task 0.35)', [...rows.values()]);
}

function command(): void {
  const rows = MIXES.map((mix) => rowOf(label(SMALL, mix), measureCommand(logOf(SMALL, mix), 21)));
  show('logside analyze, whole process (target: 3 times a process that only parses)', rows);
}

async function servers(): Promise<void> {
  const rows = (await measureServers(11)).map(({ name, rounds }) => rowOf(name, rounds));
  if (rows.length === 0) console.log('\nServers: skipped, since the samples are absent.');
  else show('Servers, largest samples first (target: 3 times unpacking, and splitting or parsing)', rows);
}

async function lookUps(): Promise<void> {
  show('Look-ups: 100 accounts, 20 hosts, 100 ms latency (target: 10 times sooner, no limit exceeded)', [
    await measureLookUps(),
  ]);
}

const PARTS: Record<string, () => void | Promise<void>> = {
  analysis,
  command,
  file,
  click,
  views,
  servers,
  'look-ups': lookUps,
};

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0]?.model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  const part = PARTS[name];
  if (!part) throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  await part();
}
