/** Incidents to findings: one for each cause and subject, however often it happened. */
import { groupBy } from '../../collections.ts';
import { createFinding, type Finding } from '../../finding.ts';
import { plural } from '../../text.ts';
import type { LogEntry } from '../log/entry.ts';
import { pickEvidence } from './evidence.ts';
import { lastSignal, type Incident } from './incidents.ts';
import type { Progress } from './progress.ts';
import type { Rule } from './rule.ts';
import type { Signal } from './signal.ts';
import { impactOf, wasOvercome } from './standing.ts';
import { fillTemplate, type Subject, type SubjectFinder } from './subject.ts';
import { unrecognizedKey, wordUnrecognized } from './unrecognized.ts';

export interface RankedFinding {
  finding: Finding;
  /** How much it broke; orders findings of one severity. */
  impact: number;
}

export interface FaultContext {
  entries: readonly LogEntry[];
  progress: Progress;
  subjects: SubjectFinder;
  wallet: string;
}

interface Occurrence {
  incident: Incident;
  subject: Subject;
  impact: number;
  overcome: boolean;
}

/** Past this many findings of one kind, the rest become one: a list of thousands helps nobody. */
const MAX_OF_A_KIND = 25;

/** Retries run together into one incident, so each refused command or request counts as well. */
function timesHappened({ signals }: Incident): number {
  const atSource = signals.filter(
    ({ channel }) => channel === 'apdu' || channel === 'http' || channel === 'rtk',
  ).length;
  if (atSource > 0 || signals.length === 1) return atSource || 1;
  const alike = groupBy(signals, (signal) => `${signal.type} ${signal.text}`);
  return [...alike.values()].reduce((most, group) => Math.max(most, group.length), 1);
}

function wordRule(
  rule: Rule,
  subject: Subject,
  wallet: string,
): Omit<Finding, 'standing' | 'count' | 'logIndexes' | 'evidence' | 'accountIds'> {
  const fill = (template: string): string => fillTemplate(template, subject, wallet);
  return {
    kind: rule.id,
    severity: rule.severity,
    category: rule.category,
    workflow: rule.workflow,
    title: fill(rule.title),
    causes: rule.causes.map(fill),
    advice: fill(rule.advice),
    customerText: fill(rule.customer),
    helpUrl: rule.help ?? null,
  };
}

function toFinding(occurrences: readonly Occurrence[], { entries, wallet }: FaultContext): RankedFinding {
  const open = occurrences.filter(({ overcome }) => !overcome);
  const worst = (open.length > 0 ? open : occurrences).reduce((a, b) => (b.impact >= a.impact ? b : a));
  const rule = worst.incident.match?.rule;
  const signals: Signal[] = occurrences
    .flatMap(({ incident }) => incident.signals.concat(incident.effects))
    .sort((a, b) => a.logIndex - b.logIndex);
  const finding = createFinding({
    ...(rule ? wordRule(rule, worst.subject, wallet) : wordUnrecognized(worst.incident, wallet)),
    standing: rule?.routine ? 'routine' : open.length > 0 ? 'open' : 'overcome',
    count: occurrences.reduce((sum, { incident }) => sum + timesHappened(incident), 0),
    logIndexes: signals.map((signal) => signal.logIndex),
    evidence: pickEvidence(signals, entries),
    accountIds: [
      ...new Set(occurrences.flatMap(({ subject }) => subject.accounts.map((account) => account.id))),
    ],
  });
  if (finding.standing !== 'open') finding.severity = 'info';
  if (finding.standing === 'overcome') {
    finding.advice = `It worked later in the log, so nothing is needed unless it comes back. If it does: ${finding.advice}`;
  }
  return { finding, impact: worst.impact };
}

function groupOccurrences(
  incidents: readonly Incident[],
  { subjects, progress, wallet }: FaultContext,
): Occurrence[][] {
  const occurrences = incidents.map((incident) => {
    const subject = subjects.of(incident);
    return {
      incident,
      subject,
      impact: impactOf(incident, subject),
      overcome: wasOvercome(incident, subject, progress),
    };
  });
  const byCause = groupBy(occurrences, ({ incident: { match, lead }, subject }) =>
    match
      ? `${match.rule.id} ${match.rule.title.includes('{') ? fillTemplate(match.rule.title, subject, wallet) : ''}`
      : unrecognizedKey(lead),
  );
  return [...byCause.values()];
}

export function faultFindings(incidents: readonly Incident[], context: FaultContext): RankedFinding[] {
  const weight = (group: readonly Occurrence[]): number =>
    group.reduce(
      (most, { impact, overcome, incident }) =>
        Math.max(most, (overcome ? 0 : impact + 1) * 1e7 + lastSignal(incident).logIndex),
      0,
    );
  const byKind = groupBy(groupOccurrences(incidents, context), (group) => group[0]?.incident.match?.rule.id);

  return [...byKind.values()].flatMap((groups) => {
    const ranked = groups
      .map((group) => ({ group, weight: weight(group) }))
      .sort((a, b) => b.weight - a.weight)
      .map(({ group }) => group);
    const findings = ranked.slice(0, MAX_OF_A_KIND).map((group) => toFinding(group, context));
    const rest = ranked.slice(MAX_OF_A_KIND);
    if (rest.length === 0) return findings;
    const merged = toFinding(rest.flat(), context);
    if (rest.length > 1)
      merged.finding.title += `, and ${plural(rest.length - 1, 'more like it', 'more like it')}`;
    return [...findings, merged];
  });
}
