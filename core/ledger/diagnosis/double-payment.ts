/** A send whose fate is unknown, followed by a newly signed one: both may have been paid. */
import { createFinding } from '../../finding.ts';
import type { Attempt } from '../flows/flow-reader.ts';
import type { LogEntry } from '../log/entry.ts';
import { evidenceOf } from './evidence.ts';
import type { RankedFinding } from './fault-findings.ts';
import { HELP } from './help-links.ts';

const MAY_HAVE_GONE_THROUGH = new Set(['already-broadcast', 'broadcast-unconfirmed']);
const ABOVE_ITS_CAUSE = 8;

function differ(a: string | null | undefined, b: string | null): boolean {
  return Boolean(a && b && a !== b);
}

export function doublePayments(
  faults: readonly RankedFinding[],
  attempts: readonly Attempt[],
  entries: readonly LogEntry[],
): RankedFinding[] {
  for (const { finding, retest } of faults) {
    const doubt = entries[finding.logIndexes[0] ?? -1];
    if (!doubt || !MAY_HAVE_GONE_THROUGH.has(finding.kind)) continue;
    const again = attempts.find(
      ({ kind, outcome, firstIndex, app, currencyId }) =>
        kind === 'send' &&
        outcome === 'completed' &&
        firstIndex > doubt.logIndex &&
        !differ(retest?.app, app) &&
        !differ(retest?.currencyId, currencyId),
    );
    const sent = entries[again?.lastIndex ?? -1];
    if (!sent) continue;
    const warning = createFinding({
      kind: 'possible-double-payment',
      severity: 'warning',
      category: 'software',
      workflow: 'activity',
      title: 'The customer may have paid twice',
      causes: [
        'One send showed an error but may have gone through. A new transaction was then signed and sent. The log cannot show whether it was the same payment.',
      ],
      advice:
        'Check the account’s history on a block explorer for two payments. A confirmed one cannot be reversed; only its recipient can return it.',
      customerText:
        'Your first transaction showed an error but may have gone through, and a second one was sent after it. Please check your history for both before you send anything else.',
      helpUrl: HELP.trackTransaction,
      logIndexes: [doubt.logIndex, sent.logIndex],
      evidence: [evidenceOf(doubt), evidenceOf(sent)],
      accountIds: finding.accountIds,
    });
    return [{ finding: warning, impact: ABOVE_ITS_CAUSE }];
  }
  return [];
}
