/** Incidents to findings: one for each cause and subject, however often it happened. */
import CRC32 from 'crc-32';
import { groupBy } from '../../collections.ts';
import { createFinding, type Finding } from '../../finding.ts';
import { plural } from '../../text.ts';
import type { Attempt } from '../flows/flow-reader.ts';
import type { Stop } from '../flows/flows.ts';
import type { LogAccount } from '../log/accounts.ts';
import type { LogFacts } from '../log/facts.ts';
import { pickEvidence } from './evidence.ts';
import { lastSignal, type Incident } from './incidents.ts';
import { lastingFaults } from './lasting.ts';
import type { Progress } from './progress.ts';
import { findOutages, othersAnswered, ruleForOutage } from './reach.ts';
import type { Rule } from './rule.ts';
import type { Signal } from './signal.ts';
import { attemptOf, impactOf, retestFor, type Retest, type Successes } from './standing.ts';
import { fillTemplate, NO_SUBJECT, SubjectFinder, type Subject } from './subject.ts';
import { describeTiming } from './timing.ts';
import { unrecognizedKey, wordUnrecognized } from './unrecognized.ts';

/** A background request for an account that failed, and was not seen to work afterwards. */
export interface SyncFailure {
  account: LogAccount;
  logIndex: number;
  /** The error surfaced. A failed request alone may have been retried unseen. */
  certain: boolean;
}

export interface RankedFinding {
  finding: Finding;
  /** How much it broke; orders findings of one severity. */
  impact: number;
  retest?: Retest;
  /** The attempts that it stopped, and where. */
  stops?: [Attempt, Stop][];
  syncFailures?: SyncFailure[];
}

export interface FaultContext {
  facts: LogFacts;
  progress: Progress;
  successes: Successes;
  wallet: string;
}

interface Occurrence {
  incident: Incident;
  rule: Rule | null;
  subject: Subject;
  impact: number;
  retest: Retest;
  overcome: boolean;
}

/** Past this many findings of one kind, the rest become one: a list of thousands helps nobody. */
const MAX_OF_A_KIND = 25;
const OUTAGE_IMPACT = 7;

/** Retries run together into one incident, so each refused command or request counts as well. */
function timesHappened({ signals }: Incident): number {
  if (signals.length === 1) return 1;
  const atSource = signals.filter(
    ({ channel }) => channel === 'apdu' || channel === 'http' || channel === 'rtk',
  ).length;
  if (atSource > 0) return atSource;
  const alike = groupBy(signals, (signal) => `${signal.type} ${signal.text}`);
  return [...alike.values()].reduce((most, group) => Math.max(most, group.length), 1);
}

function wordRule(
  rule: Rule,
  { incident, subject }: Occurrence,
  { progress, wallet }: FaultContext,
): Pick<Finding, 'kind' | 'severity' | 'title' | 'advice'> & Partial<Finding> {
  const fill = (template: string): string => fillTemplate(template, subject, wallet);
  const causes = rule.causes.map(fill);
  if (rule.unreachable && rule === incident.match?.rule && othersAnswered(incident, subject, progress)) {
    causes.unshift(
      'Other services answered at the time, so the customer was online and only this one failed.',
    );
  }
  const { id: kind, severity, category, workflow, help = null } = rule;
  return {
    kind,
    severity,
    category,
    workflow,
    title: fill(rule.title),
    causes,
    advice: fill(rule.advice),
    customerText: fill(rule.customer),
    helpUrl: help,
  };
}

/** A passing hiccup, such as a locked device that was then unlocked, did not stop its attempt. */
function stopsOf(id: string, occurrences: readonly Occurrence[]): [Attempt, Stop][] {
  return occurrences.flatMap(({ incident, overcome, retest }): [Attempt, Stop][] => {
    const attempt = attemptOf(incident);
    const carriedOn = overcome && retest.proof !== 'flow-completes' && attempt?.outcome !== 'stopped';
    return attempt && !carriedOn
      ? [[attempt, { findingId: id, logIndex: lastSignal(incident).logIndex }]]
      : [];
  });
}

function syncFailuresOf(open: readonly Occurrence[]): SyncFailure[] {
  return open.flatMap(({ incident, rule, subject: { accounts, target } }) => {
    if (
      accounts.length !== 1 ||
      rule?.routine ||
      attemptOf(incident) ||
      (target === null && rule?.workflow !== 'sync')
    )
      return [];
    const certain =
      incident.signals.some(({ channel }) => channel === 'thrown') && rule?.workflow !== 'activity';
    return accounts.map((account) => ({ account, logIndex: lastSignal(incident).logIndex, certain }));
  });
}

function toFinding(id: string, occurrences: readonly Occurrence[], context: FaultContext): RankedFinding {
  const open = occurrences.filter(({ overcome }) => !overcome);
  const worst = (open.length > 0 ? open : occurrences).reduce((a, b) => (b.impact >= a.impact ? b : a));
  const { rule } = worst;
  const signals: Signal[] = [];
  const accountIds = new Set<string>();
  let count = 0;
  for (const { incident, subject } of occurrences) {
    for (const signal of incident.signals) signals.push(signal);
    for (const signal of incident.effects) signals.push(signal);
    for (const account of subject.accounts) accountIds.add(account.id);
    count += timesHappened(incident);
  }
  signals.sort((a, b) => a.logIndex - b.logIndex);

  const finding = createFinding({
    ...(rule ? wordRule(rule, worst, context) : wordUnrecognized(worst.incident, context.wallet)),
    id,
    standing: rule?.routine ? 'routine' : open.length > 0 ? 'open' : 'overcome',
    count,
    timing: describeTiming(
      count,
      [signals[0]?.time ?? null, lastSignal(occurrences.at(-1)?.incident ?? worst.incident).time],
      context.facts.session,
    ),
    logIndexes: signals.map((signal) => signal.logIndex),
    leadIndex: worst.incident.signals[0]?.logIndex ?? null,
    evidence: pickEvidence(signals, context.facts.entries),
    accountIds: [...accountIds],
    currencyId: occurrences.every(({ subject }) => subject.currencyId === worst.subject.currencyId)
      ? worst.subject.currencyId
      : null,
  });
  if (finding.standing !== 'open') finding.severity = 'info';
  if (finding.standing === 'overcome') {
    finding.advice = `It worked later in the log, so nothing is needed unless it comes back. If it does: ${finding.advice}`;
  }
  return {
    finding,
    impact: worst.impact,
    retest: worst.retest,
    stops: stopsOf(id, occurrences),
    syncFailures: syncFailuresOf(open),
  };
}

function toOccurrences(
  incidents: readonly Incident[],
  { facts, progress, successes }: FaultContext,
): Occurrence[] {
  const subjects = new SubjectFinder(facts.accounts.accounts, facts.accounts.complete);
  const outageOf = new Map<Incident, { rule: Rule; overcome: boolean }>();
  for (const outage of findOutages(incidents, progress)) {
    const end = outage.at(-1)?.lead.logIndex ?? Infinity;
    const shared = { rule: ruleForOutage(outage), overcome: progress.onlineAfter(end) };
    for (const incident of outage) outageOf.set(incident, shared);
  }
  const lasting = lastingFaults(incidents, progress);
  return incidents.map((incident) => {
    const outage = outageOf.get(incident);
    const subject = subjects.of(incident);
    const retest = retestFor(incident, subject);
    if (outage) return { incident, subject: NO_SUBJECT, impact: OUTAGE_IMPACT, retest, ...outage };
    const overcome = successes.passes(retest, lastSignal(incident).logIndex);
    return {
      incident,
      rule: lasting.get(incident) ?? incident.match?.rule ?? null,
      subject,
      impact: impactOf(incident, subject),
      retest,
      overcome,
    };
  });
}

/** The same for the same fault in any log, whatever the app is called there. */
function keyOf({ incident, rule, subject }: Occurrence): string {
  if (!rule) return `unrecognized ${unrecognizedKey(incident.lead)}`;
  return /\{(?!wallet)/.test(rule.title) ? `${rule.id} ${fillTemplate(rule.title, subject, '')}` : rule.id;
}

function weightOf(group: readonly Occurrence[]): number {
  return group.reduce(
    (most, { impact, overcome, incident }) =>
      Math.max(most, (overcome ? 0 : impact + 1) * 1e7 + lastSignal(incident).logIndex),
    0,
  );
}

export function faultFindings(incidents: readonly Incident[], context: FaultContext): RankedFinding[] {
  const byKind = groupBy(
    groupBy(toOccurrences(incidents, context), keyOf),
    ([, group]) => group[0]?.rule?.id,
  );
  return [...byKind.values()].flatMap((groups) => {
    const ranked = groups
      .map(([key, group]) => ({ id: findingId(key), group, weight: weightOf(group) }))
      .sort((a, b) => b.weight - a.weight);
    const findings = ranked.slice(0, MAX_OF_A_KIND).map(({ id, group }) => toFinding(id, group, context));
    const [next, ...others] = ranked.slice(MAX_OF_A_KIND);
    if (!next) return findings;
    const rest = [next, ...others]
      .flatMap(({ group }) => group)
      .sort((a, b) => a.incident.lead.logIndex - b.incident.lead.logIndex);
    const merged = toFinding(next.id, rest, context);
    if (others.length > 0)
      merged.finding.title += `, and ${plural(others.length, 'more like it', 'more like it')}`;
    return [...findings, merged];
  });
}

/** The key's first word, and a checksum of the rest, which may quote the file. */
function findingId(key: string): string {
  const [kind = key] = key.split(' ', 1);
  return kind === key ? kind : `${kind}-${(CRC32.str(key) >>> 0).toString(16)}`;
}
