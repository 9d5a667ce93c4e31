/** A kernel log's hardware faults, as events and as symptoms. */
import { isFollowOnXid } from '../../diagnosis/xid-codes.ts';
import type { Symptom } from '../../model.ts';
import type { Draft } from '../../parser.ts';
import { addCapped } from '../draft.ts';
import { KERNEL_HINT, type KernelFault, kernelFault } from './kernel-messages.ts';
import { isLater, type LogTime, readLogTime, secondsApart } from './log-time.ts';
import { Repeats } from './repeats.ts';

const MOST_EVENTS = 20_000;
const MOST_SYMPTOMS = 2000;
const MOST_QUOTES = 3;
const LONGEST_LINE = 500;
/** One fault on a GPU writes hundreds of lines within moments. */
const BURST_SECONDS = 10;

interface Tally {
  symptom: Symptom;
  latest: LogTime;
  latestLog: number;
  previous: LogTime;
}

interface Reading {
  logs: number;
  repeats: Repeats;
  tallies: Map<string, Tally>;
  /** By GPU, the last Xid that was not a follow-on. */
  causes: Map<string | undefined, { code: number; time: LogTime }>;
}

/** A bundle's logs overlap, so what one held is remembered for the next. */
const READINGS = new WeakMap<Draft, Reading>();

function* hintedLines(text: string): Generator<[line: string, after: string]> {
  const hint = new RegExp(KERNEL_HINT);
  for (let match = hint.exec(text); match; match = hint.exec(text)) {
    const start = text.lastIndexOf('\n', match.index) + 1;
    const end = text.indexOf('\n', match.index);
    hint.lastIndex = end < 0 ? text.length : end;
    const line = text.slice(start, Math.min(hint.lastIndex, start + LONGEST_LINE)).trim();
    yield [line, text.slice(hint.lastIndex, hint.lastIndex + LONGEST_LINE)];
  }
}

/** Without the logger's time, host and tag, so that it reads the same in every log. */
function messageOf(line: string): string {
  return line.replace(/^.{0,100}?\bkernel: /, '').replace(/^(?:<\d+>)?\[[^\]]{0,30}\d\] /, '');
}

export function hasKernelFault(text: string): boolean {
  for (const [line, after] of hintedLines(text)) if (kernelFault(messageOf(line), after)) return true;
  return false;
}

function tallyFor(
  { key, symptom }: KernelFault,
  time: LogTime,
  reading: Reading,
  draft: Draft,
): Tally | undefined {
  if (!reading.tallies.has(key)) {
    const empty = { ...symptom, count: 0 };
    if (!addCapped(draft, draft.symptoms, empty, MOST_SYMPTOMS, 'different faults')) return undefined;
    reading.tallies.set(key, { symptom: empty, latest: time, latestLog: reading.logs, previous: time });
  }
  return reading.tallies.get(key);
}

function linkToCause(symptom: Symptom & { kind: 'xid' }, time: LogTime, { causes }: Reading): void {
  const cause = causes.get(symptom.part.bdf);
  if (!isFollowOnXid(symptom.code)) causes.set(symptom.part.bdf, { code: symptom.code, time });
  else if (cause && secondsApart(cause.time, time) <= BURST_SECONDS) symptom.follows ??= cause.code;
}

function count(tally: Tally, errors: number, line: string, time: LogTime, log: number): void {
  const { symptom } = tally;
  const sameBurst =
    symptom.kind === 'xid' && symptom.count > 0 && secondsApart(tally.previous, time) <= BURST_SECONDS;
  tally.previous = time;
  if (sameBurst) return;
  symptom.count += errors;
  if (tally.latestLog === log || isLater(time, tally.latest)) {
    Object.assign(tally, { latest: time, latestLog: log });
    symptom.last_time = time.timestamp ?? time.text ?? null;
    symptom.evidence = [line, ...symptom.evidence.slice(0, MOST_QUOTES - 1)];
  } else if (symptom.evidence.length < MOST_QUOTES) symptom.evidence.push(line);
}

/** Call it once for each log: a line that an earlier log of the same draft held counts once. */
export function readKernelLog(text: string, source: string, draft: Draft): void {
  const reading: Reading = READINGS.get(draft) ?? {
    logs: 0,
    repeats: new Repeats(),
    tallies: new Map(),
    causes: new Map(),
  };
  READINGS.set(draft, reading);
  reading.logs++;

  for (const [line, after] of hintedLines(text)) {
    const message = messageOf(line);
    const fault = kernelFault(message, after);
    if (!fault) continue;
    const time = readLogTime(line.slice(0, line.length - message.length) || line.slice(0, 40));
    const tally = tallyFor(fault, time, reading, draft);
    if (!tally) continue;
    const { symptom } = tally;
    if (symptom.kind === 'xid') symptom.raw_lines++;
    if (reading.repeats.isCopy(message, time, reading.logs)) continue;

    if (symptom.kind === 'xid') linkToCause(symptom, time, reading);
    count(tally, fault.symptom.count, line, time, reading.logs);
    const event = {
      timestamp: time.timestamp,
      time_text: time.timestamp ? undefined : time.text,
      severity: fault.severity,
      source,
      message,
      code: fault.code,
      component: symptom.part.bdf ?? symptom.part.slot ?? symptom.part.location,
    };
    addCapped(draft, draft.events, event, MOST_EVENTS, 'kernel messages');
  }
}
