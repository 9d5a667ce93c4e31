/** One fault is logged several times within moments. This puts those entries together, under the cause. */
import { hostOf } from '../../chains/service-urls.ts';
import type { Category } from '../../finding.ts';
import { compareMatches, matcherFor, type Match } from './match.ts';
import type { LogContext, Rule } from './rule.ts';
import { isDeviceSignal, reachedCustomer, type Signal } from './signal.ts';

export interface Incident {
  /** Null when no rule recognises any of its signals. */
  match: Match | null;
  /** The signal that names the cause best. */
  lead: Signal;
  /** The fault itself, as often as it was logged. */
  signals: Signal[];
  /** Entries that only report its effects. */
  effects: Signal[];
}

const CASCADE_MS = 2000;
/** A failed sync is reported when its whole round ends. */
const SYNC_ROUND_MS = 120_000;
/** Bounds the work on a log where thousands of faults share one second. */
const NEIGHBOURS = 24;

export function lastSignal(incident: Incident): Signal {
  return incident.signals[incident.signals.length - 1] ?? incident.lead;
}

function within(earlier: Signal, later: Signal, milliseconds: number): boolean {
  if (earlier.time === null || later.time === null) return Math.abs(later.logIndex - earlier.logIndex) <= 5;
  return later.time - earlier.time <= milliseconds;
}

function conflict<Value>(a: Value | null, b: Value | null): boolean {
  return a !== null && b !== null && a !== b;
}

/** An error's own URL may lack the base that the request's has. */
function sameTarget(a: string, b: string): boolean {
  return a === b || (a.includes('://') ? !b.includes('://') && a.endsWith(b) : b.endsWith(a));
}

function sameFault(a: Signal, b: Signal): boolean {
  if (
    conflict(a.statusWord, b.statusWord) ||
    conflict(a.httpStatus, b.httpStatus) ||
    conflict(a.wantedApp, b.wantedApp)
  )
    return false;
  if (a.target !== null && b.target !== null) return sameTarget(a.target, b.target);
  if (a.statusWord !== null && b.statusWord !== null) return true;
  if (conflict(a.currencyName, b.currencyName)) return false;
  if (a.text !== '' && a.text === b.text) return true;
  // The same class with another text is another fault, unless one text only adds to the other.
  const textsAgree = a.text.includes(b.text) || b.text.includes(a.text) || a.channel !== b.channel;
  return textsAgree && a.names.some((name) => b.names.includes(name));
}

function belongs(signal: Signal, match: Match | null, incident: Incident): boolean {
  const last = lastSignal(incident);
  if (!within(last, signal, CASCADE_MS)) return false;
  const { lead } = incident;
  if (signal.target !== null && lead.target !== null && !sameTarget(signal.target, lead.target)) return false;
  if (
    match?.rule.routine !== incident.match?.rule.routine &&
    signal.statusWord === null &&
    signal.target === null
  )
    return false;
  if (sameFault(lead, signal) || (last !== lead && sameFault(last, signal))) return true;
  return (
    match !== null &&
    !match.rule.vague &&
    match.rule === incident.match?.rule &&
    !conflict(lead.wantedApp, signal.wantedApp) &&
    !conflict(lead.statusWord, signal.statusWord)
  );
}

function findBefore(
  incidents: readonly Incident[],
  end: number,
  fits: (incident: Incident) => boolean,
): Incident | undefined {
  for (let at = end - 1; at >= 0 && at >= end - NEIGHBOURS; at--) {
    const incident = incidents[at];
    if (incident && fits(incident)) return incident;
  }
  return undefined;
}

function leads(signal: Signal, match: Match | null, incident: Incident): boolean {
  // A device's refusal is no longer routine once it is thrown at the customer.
  if (signal.statusWord !== null && match?.rule.routine !== incident.match?.rule.routine) {
    if (incident.match?.rule.routine && reachedCustomer(signal)) return true;
    if (match?.rule.routine && reachedCustomer(incident.lead)) return false;
  }
  return match !== null && (!incident.match || compareMatches(match, incident.match) < 0);
}

function gather(signals: readonly Signal[], log: LogContext): Incident[] {
  const incidents: Incident[] = [];
  const bestMatch = matcherFor(log);
  for (const signal of signals) {
    const match = bestMatch(signal);
    if (signal.tentative && (!match || match.rule.vague)) continue;
    const incident = findBefore(incidents, incidents.length, (candidate) =>
      belongs(signal, match, candidate),
    );
    if (!incident) {
      incidents.push({ match, lead: signal, signals: [signal], effects: [] });
      continue;
    }
    incident.signals.push(signal);
    if (!leads(signal, match, incident)) continue;
    incident.match = match;
    incident.lead = signal;
  }
  return incidents;
}

function categoryOf({ match, lead }: Incident): Category {
  return match?.rule.category ?? (isDeviceSignal(lead) ? 'hardware' : lead.target ? 'server' : 'software');
}

type Follows = NonNullable<Rule['follows']>;

const isAnalytics = ({ channel }: Signal): boolean => channel === 'analytics';
const isTrace = ({ channel }: Signal): boolean => channel === 'trace';
const isRequest = ({ channel }: Signal): boolean => channel === 'http';

/** What an incident may be a mere consequence of. */
function followsOf({ match, lead, signals }: Incident): Follows {
  // RTK Query serves side features: its failures are neither the cause nor the effect of a sync's or a device flow's.
  // A request that was logged with its own URL is a fault of its own.
  if (lead.channel === 'rtk' || signals.some(isRequest)) return [];
  if (match) return match.rule.follows ?? [];
  // An unknown error stays visible, unless it is just a trace of a device fault or a counter of any.
  if (signals.every(isAnalytics)) return ['hardware', 'software', 'server'];
  return signals.every(isTrace) && signals.every(isDeviceSignal) ? ['hardware'] : [];
}

function isSyncReport({ match }: Incident): boolean {
  return match?.rule.id === 'sync-failed';
}

function explains(cause: Incident, effect: Incident, follows: Follows): boolean {
  const rule = cause.match?.rule;
  if (cause === effect || rule?.routine || (rule && rule === effect.match?.rule)) return false;
  if (cause.lead.channel === 'rtk' || cause.signals.every(isAnalytics)) return false;
  if (!rule && cause.signals.every(isTrace)) return false;
  const { target } = effect.lead;
  if (target && cause.lead.target && conflict(hostOf(cause.lead.target), hostOf(target))) return false;
  return (
    follows.includes(categoryOf(cause)) ||
    follows.includes(`rule:${rule?.id}`) ||
    (follows.includes('hardware') && cause.signals.some((signal) => signal.statusWord !== null))
  );
}

function findCause(
  incidents: readonly Incident[],
  at: number,
  absorbed: ReadonlySet<Incident>,
): Incident | undefined {
  const effect = incidents[at];
  const follows = effect ? followsOf(effect) : [];
  if (!effect || follows.length === 0) return undefined;
  const first = effect.signals[0] ?? effect.lead;
  const reach = isSyncReport(effect) ? SYNC_ROUND_MS : CASCADE_MS;
  const eligible = (cause: Incident): boolean => !absorbed.has(cause) && explains(cause, effect, follows);
  const earlier = findBefore(
    incidents,
    at,
    (cause) => within(lastSignal(cause), first, reach) && eligible(cause),
  );
  if (earlier || (effect.match && !effect.match.rule.vague)) return earlier;
  // A transport logs its raw error just before the class that it is mapped to.
  return incidents
    .slice(at + 1, at + 1 + NEIGHBOURS)
    .find(
      (cause) =>
        cause.match &&
        !cause.match.rule.vague &&
        within(lastSignal(effect), cause.signals[0] ?? cause.lead, CASCADE_MS) &&
        eligible(cause),
    );
}

export function findIncidents(signals: readonly Signal[], log: LogContext): Incident[] {
  const incidents = gather(signals, log);
  const absorbed = new Set<Incident>();
  incidents.forEach((effect, at) => {
    const cause = findCause(incidents, at, absorbed);
    if (!cause) return;
    for (const signal of effect.signals.concat(effect.effects)) cause.effects.push(signal);
    absorbed.add(effect);
  });
  return incidents.filter((incident) => !absorbed.has(incident));
}
