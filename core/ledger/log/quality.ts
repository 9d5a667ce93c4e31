/** How much a log can tell. It rates the file, not the customer's wallet: errors cost no points. */
import type { Signal } from '../diagnosis/signal.ts';
import type { LogFacts } from './facts.ts';

export interface QualityCheck {
  label: string;
  /** From 0 to 1, or null when this kind of log cannot hold it. */
  met: number | null;
  weight: number;
}

export interface QualityPart {
  name: string;
  /** Out of 25; null when none of its checks apply. */
  points: number | null;
  checks: QualityCheck[];
}

export interface Quality {
  score: number;
  grade: 'Excellent' | 'Good' | 'Fair' | 'Poor';
  parts: QualityPart[];
}

export const PART_POINTS = 25;
const LEAD_UP_ENTRIES = 10;
const TELLING_SPAN_MS = 10_000;

function check(label: string, weight: number, met: boolean | number | null): QualityCheck {
  return { label, weight, met: met === null ? null : Math.min(1, Number(met)) };
}

function part(name: string, checks: QualityCheck[]): QualityPart {
  const applicable = checks.filter(({ met }) => met !== null);
  const possible = applicable.reduce((sum, { weight }) => sum + weight, 0);
  const earned = applicable.reduce((sum, { weight, met }) => sum + weight * (met ?? 0), 0);
  return { name, checks, points: possible === 0 ? null : Math.round((earned / possible) * PART_POINTS) };
}

export function gradeOf(score: number): Quality['grade'] {
  return score >= 85 ? 'Excellent' : score >= 65 ? 'Good' : score >= 40 ? 'Fair' : 'Poor';
}

function saysWhat({ names, text, statusWord, httpStatus }: Signal): boolean {
  return names.length > 0 || text !== '' || statusWord !== null || httpStatus !== null;
}

export function rateQuality(
  { environment, device, accounts, session, recovery }: LogFacts,
  signals: readonly Signal[],
): Quality {
  // A mobile log has no meta entry and no analytics: what it lacks of these is not held against it.
  const desktopOnly = (met: boolean | number): boolean | number | null =>
    environment.platform === 'mobile' && !met ? null : met;
  const listed = accounts.accounts;
  const withResult = listed.filter(({ sync }) => sync.status !== 'unknown').length;
  const errors = signals.filter((signal) => !signal.tentative);
  const amount = session.exportedEntries / LEAD_UP_ENTRIES;
  const span = session.firstTime === null ? 0 : (session.lastTime ?? 0) - session.firstTime;

  const parts = [
    part('Metadata', [
      check('App version', 10, desktopOnly(environment.appVersion !== null)),
      check('Operating system', 5, desktopOnly(environment.os !== null)),
      check('User id', 3, desktopOnly(environment.userId !== null)),
      check('Device model', 7, desktopOnly(device.modelId !== null)),
    ]),
    part('Account data', [
      check('List of accounts', 13, listed.length > 0),
      check('A sync result for each', 12, desktopOnly(withResult / Math.max(1, listed.length))),
    ]),
    part('Error context', [
      check(
        'Errors say what failed',
        15,
        errors.length === 0 ? null : errors.filter(saysWhat).length / errors.length,
      ),
      check('Enough entries to show the lead-up', 10, amount),
    ]),
    part('Session integrity', [
      check('File is whole', 10, recovery.tier !== 'salvaged' && recovery.tier !== 'text'),
      check('No older entries dropped', 5, !session.truncated && !recovery.cutAtStart),
      check('Entries are dated', 5, 1 - session.undatedEntries / Math.max(1, session.exportedEntries)),
      check('Covers 10 seconds or more', 5, span / TELLING_SPAN_MS),
    ]),
  ];
  const rated = parts.filter(({ points }) => points !== null);
  const score = Math.round(
    (rated.reduce((sum, { points }) => sum + (points ?? 0), 0) / (rated.length * PART_POINTS)) * 100,
  );
  return { score, grade: gradeOf(score), parts };
}
