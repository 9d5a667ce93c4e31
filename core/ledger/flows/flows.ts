/** Attempts as the agent sees them: steps, and the one where each stopped. */
import { groupBy } from '../../collections.ts';
import type { LogEntry } from '../log/entry.ts';
import type { Attempt } from './flow-reader.ts';
import type { ActivityKind, Outcome } from './milestones.ts';
import { STEPS } from './steps.ts';

export interface FlowStep {
  label: string;
  /** `unknown`: the log ends, or moves on, without saying. `skipped`: an earlier step stopped the flow. */
  status: 'done' | 'stopped' | 'unknown' | 'skipped';
  /** Null for a step that is done only by inference from a later one. */
  logIndex: number | null;
}

export interface Flow {
  kind: ActivityKind;
  outcome: Outcome;
  firstIndex: number;
  time: number | null;
  app: string | null;
  accountId: string | null;
  steps: FlowStep[];
  /** The finding that explains why it stopped. */
  findingId: string | null;
}

export interface Activity {
  kind: ActivityKind;
  /** Of the last attempt that shows one, or got anywhere. */
  outcome: Outcome;
  attempts: number;
}

export interface Stop {
  findingId: string;
  logIndex: number;
}

export function describeFlow(attempt: Attempt, stop: Stop | undefined, entries: readonly LogEntry[]): Flow {
  const { kind, firstIndex, lastIndex, reached, app, accountId } = attempt;
  const outcome = attempt.outcome ?? (stop ? 'stopped' : null);
  const steps = STEPS[kind].map(([, label], number): FlowStep => {
    if (outcome === 'completed' || number < reached.length)
      return { label, status: 'done', logIndex: reached[number] ?? null };
    if (outcome === null) return { label, status: 'unknown', logIndex: null };
    return number === reached.length
      ? { label, status: 'stopped', logIndex: stop?.logIndex ?? lastIndex }
      : { label, status: 'skipped', logIndex: null };
  });
  const findingId = outcome === 'stopped' ? (stop?.findingId ?? null) : null;
  return {
    kind,
    outcome,
    firstIndex,
    time: entries[firstIndex]?.time ?? null,
    app,
    accountId,
    steps,
    findingId,
  };
}

export function hasProgress({ steps, outcome }: Flow): boolean {
  return outcome !== null || steps.some((step) => step.status === 'done');
}

export function summarizeActivity(flows: readonly Flow[]): Activity[] {
  return [...groupBy(flows, (flow) => flow.kind)].map(([kind, tries]) => ({
    kind,
    outcome: tries.findLast(hasProgress)?.outcome ?? null,
    attempts: tries.length,
  }));
}
