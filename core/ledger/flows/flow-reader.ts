import { parseAccountId } from '../../chains/account-id.ts';
import { BROADCAST_URL, currencyOfUrl } from '../../chains/service-urls.ts';
import { asLabel, asObject, asText } from '../../values.ts';
import type { ApduReader } from '../device/apdu.ts';
import { DASHBOARD } from '../device/replies.ts';
import type { LogEntry } from '../log/entry.ts';
import { milestoneOf, type ActivityKind, type Milestone, type Outcome } from './milestones.ts';
import { stepNumber } from './steps.ts';

/** One try at a flow. */
export interface Attempt {
  kind: ActivityKind;
  firstIndex: number;
  lastIndex: number;
  lastTime: number | null;
  /** By step, the entry that shows it done. Steps before the last of these were done too. */
  reached: (number | undefined)[];
  outcome: Outcome;
  /** The device app that it signed with or installed. */
  app: string | null;
  accountId: string | null;
  currencyId: string | null;
}

/** How long after its last entry an attempt still counts as what the customer was doing. */
const OPEN_ATTEMPT_MS = 600_000;
const ENDED_ATTEMPT_MS = 2000;

const MAIN_PAGE = /^page (?:Portfolio|Accounts?|Settings|Market|Discover|Earn)\b/;

function isRecent(attempt: Attempt, time: number | null): boolean {
  const age = time === null || attempt.lastTime === null ? 0 : time - attempt.lastTime;
  return age <= (attempt.outcome === null ? OPEN_ATTEMPT_MS : ENDED_ATTEMPT_MS);
}

/** Several entries report one ending, some of them late. */
function repeatsEnding(attempt: Attempt, { end }: Milestone, entry: LogEntry): boolean {
  // The update's window logs "cancel" whenever it is closed, even after success.
  if (end === 'stopped')
    return (
      entry.type === 'firmware-record-cancel' ||
      (attempt.outcome === 'stopped' && isRecent(attempt, entry.time))
    );
  return end === 'completed' && attempt.outcome === 'completed' && entry.type !== 'transaction-summary';
}

function continues(attempt: Attempt, milestone: Milestone, entry: LogEntry): boolean {
  if (attempt.kind === 'device-scan') return true;
  if (attempt.outcome !== null) return repeatsEnding(attempt, milestone, entry);
  if (milestone.opens) return attempt.reached.length === 0;
  // Going back to an early step after the device has approved, or signing again, is a second try.
  const number = stepNumber(attempt.kind, milestone.step);
  const asked = stepNumber('send', 'check');
  const startsOver =
    attempt.kind === 'send' &&
    number !== -1 &&
    (number <= asked
      ? attempt.reached.length - 1 > asked
      : entry.type === 'actions-transaction-event' && attempt.reached[number] !== undefined);
  return !startsOver && isRecent(attempt, entry.time);
}

export class FlowReader {
  private readonly attempts: Attempt[] = [];
  private readonly lastOfKind = new Map<ActivityKind, Attempt>();
  private readonly apdu: ApduReader;
  private latest: Attempt | null = null;
  private firmware: string | null = null;

  constructor(apdu: ApduReader) {
    this.apdu = apdu;
  }

  visit(entry: LogEntry): void {
    const milestone = milestoneOf(entry);
    if (milestone) this.reach(entry, milestone);
    else if (entry.kind === 'network') this.noteChain(entry);
    // A form that was only opened has been left behind.
    else if (
      entry.kind === 'analytics' &&
      this.latest &&
      this.latest.reached.length <= 1 &&
      MAIN_PAGE.test(entry.event)
    )
      this.latest = null;
  }

  /** What the customer was doing when this entry was logged. */
  current({ time }: LogEntry): Attempt | null {
    return this.latest && isRecent(this.latest, time) ? this.latest : null;
  }

  /** Only the device traffic shows how an install ended. */
  installEnded(entry: LogEntry, end: Outcome): void {
    if (this.latest?.kind === 'app-install')
      this.reach(entry, { flow: 'app-install', step: end === 'completed' ? 'finish' : undefined, end });
  }

  /** An update is done once the device, running normally, reports another firmware than before. */
  firmwareSeen(entry: LogEntry, firmware: string): void {
    const update = this.lastOfKind.get('firmware-update');
    if (update && update.outcome !== 'completed' && this.firmware !== null && this.firmware !== firmware) {
      update.outcome = null;
      this.apply(update, entry, { flow: 'firmware-update', step: 'finish', end: 'completed' });
    }
    this.firmware = firmware;
  }

  finish(): Attempt[] {
    return this.attempts;
  }

  private noteChain(entry: LogEntry): void {
    const attempt = this.current(entry);
    const url = attempt?.kind === 'send' ? / post (\S{1,400})/i.exec(` ${entry.message}`)?.[1] : undefined;
    if (attempt && url && BROADCAST_URL.test(url)) attempt.currencyId ??= currencyOfUrl(url);
  }

  private kindFor({ flow }: Milestone, entry: LogEntry): ActivityKind | null {
    const current = this.current(entry);
    const underWay = current?.outcome === null ? current.kind : null;
    if (flow === 'current') return underWay === 'my-ledger' ? null : underWay;
    if (flow !== 'signing') return flow;
    // A swap signs through the same events as a send, but only once the device has checked its offer.
    const offerChecked = (current?.reached.length ?? 0) > stepNumber('swap', 'check');
    return underWay === 'swap' && offerChecked ? 'swap' : 'send';
  }

  private reach(entry: LogEntry, milestone: Milestone): void {
    const kind = this.kindFor(milestone, entry);
    if (!kind) return;
    let attempt = this.lastOfKind.get(kind);
    const { openApp } = this.apdu;
    const inOtherApp =
      kind === 'send' &&
      Boolean(attempt?.app) &&
      openApp !== null &&
      openApp !== DASHBOARD &&
      openApp !== attempt?.app;
    if (!attempt || inOtherApp || !continues(attempt, milestone, entry)) {
      attempt = {
        kind,
        firstIndex: entry.logIndex,
        lastIndex: entry.logIndex,
        lastTime: entry.time,
        reached: [],
        outcome: null,
        app: null,
        accountId: null,
        currencyId: null,
      };
      this.attempts.push(attempt);
      this.lastOfKind.set(kind, attempt);
    }
    // Scanning goes on behind whatever else the customer does, and an update runs inside My Ledger.
    const inBackground =
      kind === 'device-scan' ||
      (kind === 'my-ledger' && this.latest?.kind === 'firmware-update' && this.latest.outcome === null);
    if (!inBackground) this.latest = attempt;
    this.apply(attempt, entry, milestone);
  }

  private apply(attempt: Attempt, { logIndex, time, type, data }: LogEntry, { step, end }: Milestone): void {
    attempt.lastIndex = logIndex;
    attempt.lastTime = time;
    if (attempt.outcome !== null) return;
    attempt.outcome = end ?? null;
    const number = stepNumber(attempt.kind, step);
    if (number !== -1) attempt.reached[number] ??= logIndex;
    // Signing starts only with the form filled in and the app open.
    else if (type === 'actions-transaction-event')
      attempt.reached.length = Math.max(attempt.reached.length, stepNumber(attempt.kind, 'check'));

    const { openApp } = this.apdu;
    if (attempt.kind === 'app-install') attempt.app ??= asLabel(data.appName);
    else if (
      attempt.kind === 'send' &&
      (number > 0 || type === 'actions-transaction-event') &&
      openApp !== DASHBOARD
    )
      attempt.app = openApp ?? asLabel(asObject(data.app).name) ?? attempt.app;
    const signedFor = asText(asObject(asObject(data.signedOperation).operation).accountId);
    const account = signedFor ? parseAccountId(signedFor) : null;
    if (account) Object.assign(attempt, { accountId: account.id, currencyId: account.currencyId });
  }
}
