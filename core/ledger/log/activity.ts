import type { LogEntry } from './entry.ts';

export type ActivityKind = 'my-ledger' | 'swap' | 'send' | 'firmware-update' | 'app-install' | 'device-scan';

/** `stopped`: an error, a refusal or a cancellation ended it. Null: the log shows no end. */
export type Outcome = 'completed' | 'stopped' | null;

export interface Activity {
  kind: ActivityKind;
  firstIndex: number;
  lastIndex: number;
  /** Of the last attempt. */
  outcome: Outcome;
}

export const ACTIVITY_LABEL: Readonly<Record<ActivityKind, string>> = {
  'my-ledger': 'My Ledger',
  swap: 'Swap',
  send: 'Send',
  'firmware-update': 'Firmware update',
  'app-install': 'App install',
  'device-scan': 'Device scan',
};

/** How long after its last entry a flow still counts as what the customer was doing. */
const OPEN_FLOW_MS = 600_000;
const ENDED_FLOW_MS = 2000;

const DEVICE_SCAN =
  /Listening to available devices|Discovering|startDiscovering|start(?:Device)?Scan|Listening for devices/i;
const COMMAND_FLOWS: readonly (readonly [RegExp, ActivityKind])[] = [
  [/CMD (?:connectManager|listApps)\b/, 'my-ledger'],
  [/CMD firmware(?:Prepare|Main|Repair)\b/, 'firmware-update'],
  [/CMD installApp\b/, 'app-install'],
  [/CMD Account(?:SignOperation|Broadcast)\b/, 'send'],
  [/CMD (?:initSwap|startExchange|completeExchange)\b/, 'swap'],
];

export class ActivityReader {
  private readonly activities = new Map<ActivityKind, Activity>();
  private latest: Activity | null = null;
  private latestTime: number | null = null;
  private readonly onCompleted: (kind: ActivityKind, logIndex: number) => void;

  constructor(onCompleted: (kind: ActivityKind, logIndex: number) => void) {
    this.onCompleted = onCompleted;
  }

  visit(entry: LogEntry): void {
    const { type, message } = entry;
    switch (type) {
      case 'analytics':
        return this.visitAnalytics(entry);
      case 'actions-manager-event':
        return this.mark(
          entry,
          'my-ledger',
          message === 'result' ? 'completed' : message === 'error' ? 'stopped' : null,
        );
      case 'actions-startExchange-event':
      case 'actions-completeExchange-event':
        return this.mark(
          entry,
          'swap',
          /"type":"[\w-]{0,40}error"/.test(message.slice(0, 200)) ? 'stopped' : null,
        );
      case 'actions-transaction-event':
        return this.mark(entry, this.signingFlow(entry), message === 'error' ? 'stopped' : null);
      case 'transaction-summary':
        return this.mark(
          entry,
          this.signingFlow(entry),
          message.includes('broadcasted!') ? 'completed' : null,
        );
      case 'firmware-record-start':
        return this.mark(entry, 'firmware-update', null);
      case 'firmware-record-end':
        return this.mark(entry, 'firmware-update', 'completed');
      case 'firmware-record-cancel':
        return this.mark(entry, 'firmware-update', 'stopped');
      case 'hw':
      case 'manager':
        return this.visitDeviceJob(entry);
      case 'cmd.START':
      case 'cmd.COMPLETE':
      case 'cmd.ERROR':
        return this.visitCommand(entry);
      case 'network':
      case 'network-success':
      case 'network-error':
        return this.visitRequest(entry);
      case 'live-dmk-logger':
      case 'ble-verbose':
        if (!message.startsWith('[') && DEVICE_SCAN.test(message)) this.record(entry, 'device-scan', null);
    }
  }

  /** What the customer was doing when this entry was logged. */
  current({ time }: LogEntry): ActivityKind | null {
    if (!this.latest) return null;
    const age = time === null || this.latestTime === null ? 0 : time - this.latestTime;
    return age <= (this.latest.outcome === null ? OPEN_FLOW_MS : ENDED_FLOW_MS) ? this.latest.kind : null;
  }

  /** For ends that only the device traffic shows. */
  end(entry: LogEntry, kind: ActivityKind, outcome: Outcome): void {
    if (this.latest?.kind === kind) this.mark(entry, kind, outcome);
  }

  finish(): Activity[] {
    return [...this.activities.values()];
  }

  private record({ logIndex }: LogEntry, kind: ActivityKind, outcome: Outcome): Activity {
    const activity = this.activities.get(kind) ?? {
      kind,
      firstIndex: logIndex,
      lastIndex: logIndex,
      outcome,
    };
    activity.lastIndex = logIndex;
    activity.outcome = outcome;
    if (outcome === 'completed') this.onCompleted(kind, logIndex);
    this.activities.set(kind, activity);
    return activity;
  }

  private mark(entry: LogEntry, kind: ActivityKind, outcome: Outcome): void {
    this.latest = this.record(entry, kind, outcome);
    this.latestTime = entry.time;
  }

  /** A swap signs and broadcasts through the same events as a send. */
  private signingFlow(entry: LogEntry): ActivityKind {
    return this.current(entry) === 'swap' && this.latest?.outcome === null ? 'swap' : 'send';
  }

  private visitAnalytics(entry: LogEntry): void {
    const { event } = entry;
    if (!event.startsWith('page ')) return;
    if (/^page (?:Manager|My ?Ledger)\b/.test(event)) {
      // Reopening the page says nothing new about an attempt that already ended.
      if (!this.activities.has('my-ledger')) this.mark(entry, 'my-ledger', null);
    } else if (event.startsWith('page Send Flow')) {
      if (event.endsWith('Error')) this.mark(entry, 'send', 'stopped');
      else if (!/Confirm/.test(event)) this.mark(entry, 'send', null);
      else if (event.endsWith('Confirmed')) this.mark(entry, 'send', 'completed');
    }
  }

  private visitDeviceJob(entry: LogEntry): void {
    const { message } = entry;
    if (message === 'Install app') this.mark(entry, 'app-install', null);
    else if (/^(?:firmwareUpdate-|install firmware|installMCU)/.test(message))
      this.mark(entry, 'firmware-update', null);
  }

  private visitCommand(entry: LogEntry): void {
    const { type, message } = entry;
    const flow = COMMAND_FLOWS.find(([pattern]) => pattern.test(message))?.[1];
    if (!flow) return;
    const kind = flow === 'send' ? this.signingFlow(entry) : flow;
    if (type === 'cmd.START') this.mark(entry, kind, null);
    else if (type === 'cmd.ERROR') this.mark(entry, kind, 'stopped');
    else if (/CMD (?:firmwareMain|firmwareRepair|installApp|AccountBroadcast|listApps)\b/.test(message))
      this.mark(entry, kind, 'completed');
  }

  /** Fetching rates and currencies is only browsing. */
  private visitRequest(entry: LogEntry): void {
    if (!entry.message.includes('swap.ledger.com/')) return;
    const step = /\/swap\/(accepted|cancelled|status)\b/.exec(entry.message)?.[1];
    if (step === 'status') {
      if (!this.activities.has('swap')) this.record(entry, 'swap', null);
    } else if (step) {
      this.mark(entry, 'swap', step === 'accepted' ? 'completed' : 'stopped');
    }
  }
}
