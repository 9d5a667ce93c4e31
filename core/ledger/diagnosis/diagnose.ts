import { isIssue, SEVERITY_RANK, type Finding, type Standing, type Timing } from '../../finding.ts';
import { walletName } from '../brand.ts';
import type { Attempt } from '../flows/flow-reader.ts';
import { describeFlow, type Flow, type Stop } from '../flows/flows.ts';
import { setResult } from '../log/accounts.ts';
import type { LogFacts } from '../log/facts.ts';
import { backgroundFindings } from './background-findings.ts';
import { doublePayments } from './double-payment.ts';
import { faultFindings, type RankedFinding } from './fault-findings.ts';
import { unfinishedFlows } from './flow-findings.ts';
import { findIncidents } from './incidents.ts';
import { noFaultFinding } from './no-fault.ts';
import type { Progress } from './progress.ts';
import type { Signal } from './signal.ts';
import { Successes, type Retest } from './standing.ts';
import { deviceLeftUpdating, outdatedApps } from './state-findings.ts';
import { describeTiming } from './timing.ts';

export interface Diagnosis {
  /** Most important first; the first is the verdict. */
  findings: Finding[];
  flows: Flow[];
  /** How the open issues lie in time, taken together. */
  timing: Timing | null;
  /** By finding id. With another log's `successes`, these tell what has been fixed since. */
  retests: Map<string, Retest>;
  successes: Successes;
}

const STANDING_RANK: Readonly<Record<Standing, number>> = { open: 0, overcome: 1, routine: 2 };
const BACKGROUND_IMPACT = -2;

/** Of two equals the later comes first: customers export the log just after the problem. */
function byImportance(a: RankedFinding, b: RankedFinding): number {
  return (
    SEVERITY_RANK[a.finding.severity] - SEVERITY_RANK[b.finding.severity] ||
    STANDING_RANK[a.finding.standing] - STANDING_RANK[b.finding.standing] ||
    b.impact - a.impact ||
    (b.finding.logIndexes.at(-1) ?? 0) - (a.finding.logIndexes.at(-1) ?? 0)
  );
}

/** A refusal on the device is no fault, but it is the answer when it is why a flow ended. */
function canBeVerdict({ finding, impact }: RankedFinding): boolean {
  return (
    isIssue(finding) ||
    (finding.standing === 'open' && finding.kind !== 'unrecognized' && impact !== BACKGROUND_IMPACT)
  );
}

/** Of several faults in one attempt, the last is the one that ended it. */
function lastStops(faults: readonly RankedFinding[]): Map<Attempt, Stop> {
  const stops = faults.flatMap((fault) => fault.stops ?? []).sort(([, a], [, b]) => a.logIndex - b.logIndex);
  // An attempt that got further afterwards was not stopped by it.
  return new Map(stops.filter(([attempt, stop]) => (attempt.reached.at(-1) ?? -1) <= stop.logIndex));
}

export function diagnose(facts: LogFacts, signals: readonly Signal[], progress: Progress): Diagnosis {
  const { entries, environment, accounts, attempts, session } = facts;
  const wallet = walletName(environment.brand);
  const successes = new Successes(progress, accounts.accounts, attempts);
  const faults = faultFindings(findIncidents(signals, { environment, progress }), {
    facts,
    progress,
    successes,
    wallet,
  });
  // Today's apps log a failed sync only as an error, so these results can be settled only now.
  for (const { account, logIndex, certain } of faults.flatMap((fault) => fault.syncFailures ?? [])) {
    if (certain) setResult(account, 'failed', 'error', logIndex);
    else if (account.sync.status === 'synced') setResult(account, 'unknown', null, logIndex);
  }
  const stops = lastStops(faults);
  const flows = attempts.map((attempt) => describeFlow(attempt, stops.get(attempt), entries));
  const ranked: RankedFinding[] = [
    ...faults,
    ...doublePayments(faults, attempts, entries),
    ...unfinishedFlows(flows, entries, wallet),
    ...deviceLeftUpdating(facts.device, entries, wallet),
    ...outdatedApps(facts.apps, entries, wallet),
    ...backgroundFindings(facts, wallet).map((finding) => ({ finding, impact: BACKGROUND_IMPACT })),
  ].sort(byImportance);

  const findings = ranked.map(({ finding }) => finding);
  const unexplained = findings.some(
    (finding) => finding.kind === 'unrecognized' && finding.standing === 'open',
  );
  const verdict = ranked.find(canBeVerdict)?.finding ?? noFaultFinding(facts, flows, wallet, unexplained);
  const timed = findings.filter((finding) => isIssue(finding) && finding.timing);
  return {
    findings: [verdict, ...findings.filter((finding) => finding !== verdict)],
    flows,
    timing: describeTiming(
      timed.reduce((sum, { count }) => sum + count, 0),
      timed.flatMap(({ timing }) => (timing ? [timing.firstTime, timing.lastTime] : [])),
      session,
    ),
    retests: new Map(
      ranked.flatMap(({ finding, retest }) => (retest ? [[finding.id, retest] as const] : [])),
    ),
    successes,
  };
}
