/** Whether a fault was overcome later, and how much it broke. */
import { findCurrency } from '../../chains/currencies.ts';
import { BROADCAST_URL } from '../../chains/service-urls.ts';
import { groupBy } from '../../collections.ts';
import type { Attempt } from '../flows/flow-reader.ts';
import type { ActivityKind } from '../flows/milestones.ts';
import type { LogAccount } from '../log/accounts.ts';
import type { Incident } from './incidents.ts';
import type { Progress } from './progress.ts';
import type { Proof } from './rule.ts';
import { isDeviceSignal, reachedCustomer, type Signal } from './signal.ts';
import type { Subject } from './subject.ts';

const FLOW_IMPACT: Readonly<Record<ActivityKind, number>> = {
  'firmware-update': 6,
  send: 5,
  swap: 5,
  'app-install': 4,
  'my-ledger': 3,
  'device-scan': 0,
};
const SYNC_IMPACT = 4;
const PART_OF_A_FLOW = /\/\/(?:swap|manager|scriptrunner)\./;

function wasSeen({ signals, effects }: Incident): boolean {
  return signals.some(reachedCustomer) || effects.some(reachedCustomer);
}

/** The attempt that an incident belongs to. Background requests merely coincide with one. */
export function attemptOf({ lead, match, signals, effects }: Incident): Attempt | null {
  const { channel, target } = lead;
  // The flow's own error may be the first sign that there was a flow.
  const isFlow = (signal: Signal): boolean => signal.channel === 'flow';
  const attempt = lead.attempt ?? (signals.find(isFlow) ?? effects.find(isFlow))?.attempt;
  if (!attempt || channel === 'rtk' || match?.rule.routine) return null;
  if (match?.rule.workflow === 'activity' || channel === 'flow' || effects.some(isFlow)) return attempt;
  if (lead.names.includes('TransactionBroadcastError')) return attempt;
  if (target !== null) return BROADCAST_URL.test(target) || PART_OF_A_FLOW.test(target) ? attempt : null;
  return match?.rule.workflow === 'sync' ? null : attempt;
}

export function impactOf(incident: Incident, subject: Subject): number {
  const flow = attemptOf(incident)?.kind;
  const stoppedSync =
    subject.accounts.some((account) => account.sync.status === 'failed') ||
    incident.effects.some((signal) => signal.names.includes('SyncError'));
  return Math.max(
    flow ? FLOW_IMPACT[flow] : 0,
    stoppedSync ? SYNC_IMPACT : 0,
    wasSeen(incident) ? 2 : incident.lead.channel === 'rtk' ? 0 : 1,
  );
}

/** What has to go well for a fault to count as over, in this log or a later one. */
export interface Retest {
  proof: Proof;
  flow: ActivityKind | null;
  app: string | null;
  target: string | null;
  accountIds: readonly string[];
  currencyId: string | null;
}

export function retestFor(incident: Incident, { app, target, accounts, currencyId }: Subject): Retest {
  const { match, lead } = incident;
  const attempt = attemptOf(incident);
  const flow = attempt?.kind ?? null;
  const isRemote = match
    ? match.rule.category === 'server' || match.rule.workflow === 'sync'
    : lead.target !== null;
  // With no flow to go by, a later answer clears only a hiccup that never reached the customer.
  const isHiccup = (flow === null || flow === 'my-ledger') && isDeviceSignal(lead) && !wasSeen(incident);
  const usual =
    match?.rule.overcomeBy ?? (isRemote && !isDeviceSignal(lead) ? 'service-answers' : 'flow-completes');
  return {
    proof: usual === 'flow-completes' && isHiccup ? 'device-answers' : usual,
    flow,
    app: usual === 'app-opens' ? app : (attempt?.app ?? (flow === 'send' ? app : null)),
    target,
    accountIds: accounts.map((account) => account.id),
    currencyId: currencyId ?? attempt?.currencyId ?? null,
  };
}

/** All that went well in one log. */
export class Successes {
  private readonly progress: Progress;
  private readonly lastSynced: ReadonlyMap<string, number>;
  private readonly lastCompleted: Attempt[];
  private readonly chainsByApp: Map<string | undefined, string[]>;

  constructor(progress: Progress, accounts: readonly LogAccount[], attempts: readonly Attempt[]) {
    this.progress = progress;
    this.lastSynced = new Map(
      accounts.map(({ id, sync }) => [id, sync.status === 'synced' ? (sync.logIndex ?? -1) : -1]),
    );
    this.chainsByApp = groupBy(
      new Set(accounts.map(({ currencyId }) => currencyId)),
      (id) => findCurrency(id)?.deviceApp,
    );
    const completed = attempts.filter((attempt) => attempt.outcome === 'completed');
    this.lastCompleted = [
      ...new Map(
        completed.map((attempt) => [
          `${attempt.kind} ${attempt.app} ${attempt.currencyId} ${attempt.accountId}`,
          attempt,
        ]),
      ).values(),
    ];
  }

  /** A send from another account or on another chain, or the install of another app, proves nothing. */
  private isSameFlow(done: Attempt, { flow, app, accountIds, currencyId }: Retest): boolean {
    if (done.kind !== flow || (app !== null && done.app !== null && done.app !== app)) return false;
    if (flow !== 'send') return true;
    if (done.accountId !== null && accountIds.length > 0) return accountIds.includes(done.accountId);
    if (done.currencyId !== null && currencyId !== null) return done.currencyId === currencyId;
    // With a chain unknown, the app has to settle it, and one app can sign for many chains.
    const known = app ?? findCurrency(currencyId ?? '')?.deviceApp;
    const chains =
      known && known === done.app
        ? (this.chainsByApp.get(known) ?? [])
        : [...this.chainsByApp.values()].flat();
    return chains.length <= 1;
  }

  passes(retest: Retest, after: number): boolean {
    const { proof, flow, app, target, accountIds } = retest;
    const flowCompleted = (): boolean =>
      this.lastCompleted.some((done) => done.lastIndex > after && this.isSameFlow(done, retest));
    switch (proof) {
      case 'device-answers':
        return this.progress.deviceAnsweredAfter(after);
      case 'device-runs':
        return this.progress.deviceRanAfter(after);
      case 'app-opens':
        return (
          app !== null &&
          (this.progress.appOpenedAfter(app, after) ||
            this.lastCompleted.some(
              (done) => done.kind === 'app-install' && done.app === app && done.lastIndex > after,
            ))
        );
      case 'service-answers':
        if (flow === 'send' || flow === 'swap') return flowCompleted();
        return (
          flowCompleted() ||
          (accountIds.length > 0 && accountIds.every((id) => (this.lastSynced.get(id) ?? -1) > after)) ||
          (target !== null && this.progress.targetAnsweredAfter(target, after))
        );
      case 'flow-completes':
        return flowCompleted();
      case 'nothing':
        return false;
    }
  }
}
