/** Whether a fault was overcome later in the log, and how much it broke. */
import type { ActivityKind } from '../log/activity.ts';
import { lastSignal, type Incident } from './incidents.ts';
import type { Progress } from './progress.ts';
import type { Proof } from './rule.ts';
import { isDeviceSignal, type Signal } from './signal.ts';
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

export function reachedCustomer({ channel }: Signal): boolean {
  return channel === 'thrown' || channel === 'flow';
}

/** The flow that an incident belongs to. Background requests merely coincide with one. */
export function flowOf(incident: Incident): ActivityKind | null {
  const { during, channel, target } = incident.lead;
  const isBackground =
    channel === 'rtk' ||
    (target !== null && !/tx\/send|broadcast|submit|\/txs\b|swap|manager|scriptrunner/i.test(target));
  return isBackground || incident.match?.rule.workflow === 'sync' ? null : during;
}

export function impactOf(incident: Incident, subject: Subject): number {
  const flow = flowOf(incident);
  const stoppedSync =
    subject.accounts.some((account) => account.sync.status === 'failed') ||
    incident.effects.some((signal) => signal.names.includes('SyncError'));
  const seen = incident.signals.some(reachedCustomer) || incident.effects.some(reachedCustomer);
  return Math.max(
    flow ? FLOW_IMPACT[flow] : 0,
    stoppedSync ? SYNC_IMPACT : 0,
    seen ? 2 : incident.lead.channel === 'rtk' ? 0 : 1,
  );
}

function proofNeeded({ match, lead }: Incident): Proof {
  if (match?.rule.overcomeBy) return match.rule.overcomeBy;
  return match?.rule.category === 'server' || (!match && lead.target !== null)
    ? 'service-answers'
    : 'flow-completes';
}

export function wasOvercome(incident: Incident, subject: Subject, progress: Progress): boolean {
  const { logIndex } = lastSignal(incident);
  const flow = flowOf(incident);
  const flowCompleted =
    flow !== null && progress.flowCompletedAfter(flow, flow === 'send' ? subject.app : null, logIndex);
  switch (proofNeeded(incident)) {
    case 'device-answers':
      return progress.deviceAnsweredAfter(logIndex);
    case 'app-opens':
      return subject.app !== null && progress.appOpenedAfter(subject.app, logIndex);
    case 'service-answers': {
      const { target, accounts } = subject;
      const syncedSince =
        accounts.length > 0 &&
        accounts.every(({ sync }) => sync.status === 'synced' && (sync.logIndex ?? -1) > logIndex);
      if (flow === 'send' || flow === 'swap') return flowCompleted;
      return (
        flowCompleted || syncedSince || (target !== null && progress.targetAnsweredAfter(target, logIndex))
      );
    }
    case 'flow-completes': {
      if (flow !== null && flow !== 'my-ledger') return flowCompleted;
      // With no flow to go by, a later answer clears only a hiccup that never reached the customer.
      const unseen = !incident.signals.some(reachedCustomer) && !incident.effects.some(reachedCustomer);
      return (
        flowCompleted || (unseen && isDeviceSignal(incident.lead) && progress.deviceAnsweredAfter(logIndex))
      );
    }
    case 'nothing':
      return false;
  }
}
