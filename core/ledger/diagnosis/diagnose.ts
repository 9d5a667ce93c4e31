import { isIssue, SEVERITY_RANK, type Finding, type Standing } from '../../finding.ts';
import { walletName } from '../brand.ts';
import type { LogFacts } from '../log/facts.ts';
import { faultFindings, type RankedFinding } from './fault-findings.ts';
import { findIncidents } from './incidents.ts';
import { noFaultFinding } from './no-fault.ts';
import type { Progress } from './progress.ts';
import type { Signal } from './signal.ts';
import { deviceLeftUpdating, outdatedApps } from './state-findings.ts';
import { SubjectFinder } from './subject.ts';

const STANDING_RANK: Readonly<Record<Standing, number>> = { open: 0, overcome: 1, routine: 2 };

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
function canBeVerdict(finding: Finding): boolean {
  return isIssue(finding) || (finding.standing === 'open' && finding.kind !== 'unrecognized');
}

/** Most important first; the first is the verdict. */
export function diagnose(facts: LogFacts, signals: readonly Signal[], progress: Progress): Finding[] {
  const { entries, environment, accounts } = facts;
  const wallet = walletName(environment.brand);
  const subjects = new SubjectFinder(accounts.accounts, accounts.complete);
  const incidents = findIncidents(signals, { environment, progress });
  const findings = [
    ...faultFindings(incidents, { entries, progress, subjects, wallet }),
    ...deviceLeftUpdating(facts.device, entries, wallet),
    ...outdatedApps(facts.apps, entries, wallet),
  ]
    .sort(byImportance)
    .map(({ finding }) => finding);

  const unexplained = findings.some(
    (finding) => finding.kind === 'unrecognized' && finding.standing === 'open',
  );
  const verdict = findings.find(canBeVerdict) ?? noFaultFinding(facts, wallet, unexplained);
  return [verdict, ...findings.filter((finding) => finding !== verdict)];
}
