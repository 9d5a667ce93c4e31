/** Tells one service failing from the customer's whole connection. */
import { currencyGoesBy } from '../../chains/currencies.ts';
import { lastSignal, type Incident } from './incidents.ts';
import { serviceOf, type Progress, type Reached } from './progress.ts';
import type { Rule } from './rule.ts';
import type { Subject } from './subject.ts';

const MEANWHILE_MS = 120_000;
/** Failures further apart than this are not one outage. */
const LONGEST_PAUSE_MS = 600_000;
const NO_ANSWER =
  /FETCH_ERROR|TIMEOUT_ERROR|Network (?:Error|request failed)|NetworkDown|\bE(?:NOTFOUND|AI_AGAIN|NETUNREACH)\b/;

/** Side features fail in healthy logs too, so each is only half a witness. */
const WITNESSES_NEEDED = 2;

const CONNECTION_DOWN: Rule = {
  id: 'all-hosts-failing',
  match: [],
  severity: 'critical',
  category: 'server',
  workflow: 'server',
  title: '{wallet} could not reach any of the services it tried',
  causes: [
    'The fault is in the customer’s connection, not in one service: they were offline, or a VPN, proxy, firewall, antivirus or DNS filter blocks the app.',
  ],
  advice:
    'Have the customer check their internet connection, switch off any VPN or proxy, allow {wallet} in their firewall and antivirus, and try another network such as a phone hotspot.',
  customer:
    '{wallet} could not reach the internet. Please check your connection, switch off any VPN or proxy, and try another network such as a phone hotspot.',
  example: {},
};

function gotNoAnswer({ match, lead }: Incident): boolean {
  return match?.rule.unreachable === true || (match?.rule.routine === true && NO_ANSWER.test(lead.text));
}

function targetOf({ lead, signals }: Incident): string | null {
  return lead.target ?? signals.find((signal) => signal.target !== null)?.target ?? null;
}

function isOutage(run: readonly Incident[]): boolean {
  const weights = new Map<string, number>();
  for (const incident of run) {
    const target = targetOf(incident);
    if (target) weights.set(serviceOf(target), incident.match?.rule.routine ? 0.5 : 1);
  }
  return [...weights.values()].reduce((sum, weight) => sum + weight, 0) >= WITNESSES_NEEDED;
}

/** The failures in each stretch where several services failed and none answered. */
export function findOutages(incidents: readonly Incident[], { reached }: Progress): Incident[][] {
  const runs: Incident[][] = [[]];
  let next = 0;
  for (const incident of incidents.filter(gotNoAnswer)) {
    const before = next;
    while ((reached[next]?.logIndex ?? Infinity) < incident.lead.logIndex) next++;
    const pause = (incident.lead.time ?? NaN) - (runs.at(-1)?.at(-1)?.lead.time ?? NaN);
    if (next > before || pause > LONGEST_PAUSE_MS) runs.push([]);
    runs.at(-1)?.push(incident);
  }
  // Requests run side by side, so an answer just before or after a short run shows a working connection.
  const answeredAround = (run: readonly Incident[]): boolean => {
    const [first, last] = [run[0]?.lead.time ?? NaN, run.at(-1)?.lead.time ?? NaN];
    return (
      last - first < 5000 &&
      reached.some(({ time }) => time !== null && time >= first - 2000 && time <= last + 2000)
    );
  };
  return runs.filter((run) => run.length > 1 && isOutage(run) && !answeredAround(run));
}

/** A cause more telling than "no answer", such as an intercepted certificate, keeps its own rule. */
export function ruleForOutage(outage: readonly Incident[]): Rule {
  const telling = new Set(
    outage.flatMap(({ match }) =>
      match && !match.rule.routine && !match.rule.title.includes('no answer') ? [match.rule] : [],
    ),
  );
  const [only] = telling;
  if (!only || telling.size > 1) return CONNECTION_DOWN;
  return {
    ...only,
    severity: 'critical',
    causes: [
      ...only.causes,
      'Every service that was tried failed, which points at the customer’s computer or network.',
    ],
  };
}

export function othersAnswered(
  incident: Incident,
  { target, currencyId }: Subject,
  { reached }: Progress,
): boolean {
  const { time } = lastSignal(incident);
  const isOther = (reply: Reached): boolean =>
    (!target || serviceOf(reply.target) !== serviceOf(target)) &&
    !(currencyId && currencyGoesBy(currencyId, reply.target));
  return reached.some(
    (reply) =>
      time !== null && reply.time !== null && Math.abs(reply.time - time) <= MEANWHILE_MS && isOther(reply),
  );
}
