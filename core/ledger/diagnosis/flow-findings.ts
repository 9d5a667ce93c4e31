/** Flows that got part of the way and then show neither an end nor an error. */
import { createFinding, type Finding } from '../../finding.ts';
import { hasProgress, type Flow } from '../flows/flows.ts';
import type { LogEntry } from '../log/entry.ts';
import { evidenceOf } from './evidence.ts';
import type { RankedFinding } from './fault-findings.ts';
import { HELP } from './help-links.ts';

type Wording = Pick<Finding, 'kind' | 'severity' | 'title' | 'advice'> & Partial<Finding>;

const APPROVED = 4;
const ASKED = 3;
const COPYING = 2;

function wordPayment(flow: Flow, done: number): Wording | null {
  const what = flow.kind === 'swap' ? 'swap' : 'transaction';
  const common = { kind: `${flow.kind}-unfinished`, category: 'software', workflow: 'activity' } as const;
  if (done >= APPROVED) {
    return {
      ...common,
      severity: flow.kind === 'swap' ? 'warning' : 'info',
      title: `A ${what} was approved on the device, but the log does not show it reaching the network`,
      causes: [
        'It may have been sent all the same: the log may end too early, and not every way of sending is logged.',
      ],
      advice: `Have the customer check the account’s history before they try again, so that they do not pay twice.${flow.kind === 'swap' ? ' If the payment is there, ask for the swap id and check it with the provider.' : ''}`,
      customerText: `We cannot tell from the log whether your ${what} went through. Please check your account’s history before you try again.`,
      helpUrl: HELP.trackTransaction,
    };
  }
  if (done < (flow.kind === 'swap' ? 1 : ASKED)) return null;
  return {
    ...common,
    severity: 'info',
    title: `A ${what} was started, but the log shows no approval on the device`,
    causes: ['The customer may have left it, or the device may never have shown it.'],
    advice:
      'Ask what the device’s screen showed. Have them check the account’s history, then try again with the device unlocked.',
    customerText: `Your ${what} seems to have stopped before you approved it. Could you tell us what your device showed at that point?`,
  };
}

function wordUpdate(wallet: string): Wording {
  return {
    kind: 'firmware-update-unfinished',
    severity: 'warning',
    category: 'hardware',
    workflow: 'app-and-updates',
    title: 'A firmware update was started, but the log does not show it finishing',
    causes: ['It may have been cancelled, have stalled, or still have been running when the log was saved.'],
    advice: `Ask what the device shows now. Check that the customer has their recovery phrase (never ask for it), then have them reconnect and open My Ledger in ${wallet}.`,
    customerText:
      'We cannot see your update finishing. Could you tell us what your device’s screen shows now?',
  };
}

export function unfinishedFlows(
  flows: readonly Flow[],
  entries: readonly LogEntry[],
  wallet: string,
): RankedFinding[] {
  return (['send', 'swap', 'firmware-update'] as const).flatMap((kind) => {
    const flow = flows.findLast((candidate) => candidate.kind === kind && hasProgress(candidate));
    if (!flow || flow.outcome === 'completed' || flow.findingId !== null) return [];
    const done = flow.steps.filter((step) => step.status === 'done');
    const wording =
      kind === 'firmware-update'
        ? done.length >= COPYING
          ? wordUpdate(wallet)
          : null
        : wordPayment(flow, done.length);
    if (!wording) return [];
    const logged = done.flatMap(({ logIndex }) => entries[logIndex ?? -1] ?? []);
    const finding = createFinding({
      ...wording,
      logIndexes: logged.map((entry) => entry.logIndex),
      leadIndex: logged.at(-1)?.logIndex ?? null,
      evidence: logged.map((entry) => evidenceOf(entry)),
      accountIds: flow.accountId ? [flow.accountId] : [],
    });
    flow.findingId = finding.id;
    return [
      {
        finding,
        impact: 3,
        retest: {
          proof: 'flow-completes',
          flow: kind,
          app: flow.app,
          target: null,
          accountIds: finding.accountIds,
          currencyId: null,
        },
      },
    ];
  });
}
