/** What each entry says about a flow: which one, how far it got, and whether it ended. */
import type { LogEntry } from '../log/entry.ts';

export type ActivityKind = 'my-ledger' | 'swap' | 'send' | 'firmware-update' | 'app-install' | 'device-scan';

/** `stopped`: an error, a refusal or a cancellation ended it. Null: the log shows no end. */
export type Outcome = 'completed' | 'stopped' | null;

export type Step =
  | 'start'
  | 'connect'
  | 'check'
  | 'approve'
  | 'sign'
  | 'broadcast'
  | 'channel'
  | 'transfer'
  | 'restart'
  | 'finish';

export interface Milestone {
  /** `signing`: the send or swap under way, else a new send. `current`: only a flow that is under way. */
  flow: ActivityKind | 'signing' | 'current';
  /** The step that this shows to be done. */
  step?: Step;
  end?: Outcome;
  /** It opens an attempt, so a second one is a new attempt. */
  opens?: true;
}

const BY_MESSAGE: ReadonlyMap<string, Milestone> = new Map<string, Milestone>([
  ['actions-manager-event result', { flow: 'my-ledger', end: 'completed' }],
  ['actions-manager-event error', { flow: 'my-ledger', end: 'stopped' }],
  ['actions-app-event opened', { flow: 'current', step: 'connect' }],
  ['actions-app-event error', { flow: 'current', end: 'stopped' }],
  ['actions-transaction-event device-signature-requested', { flow: 'signing', step: 'check' }],
  ['actions-transaction-event device-signature-granted', { flow: 'signing', step: 'approve' }],
  ['actions-transaction-event signed', { flow: 'signing', step: 'sign' }],
  ['actions-transaction-event error', { flow: 'signing', end: 'stopped' }],
  ['hw Install app', { flow: 'app-install', step: 'start', opens: true }],
  ['manager install install-app', { flow: 'app-install', step: 'start' }],
  ['manager install uninstall-app', { flow: 'my-ledger' }],
  ['hw firmwareUpdate-prepare', { flow: 'firmware-update', step: 'start' }],
  ['manager install firmware', { flow: 'firmware-update', step: 'start' }],
  ['hw firmwareUpdate-main started', { flow: 'firmware-update', step: 'transfer' }],
  ['socket Socket opened', { flow: 'current', step: 'channel' }],
  ['socket Socket in: bulk', { flow: 'current', step: 'channel' }],
  ['socket Socket in: exchange', { flow: 'current', step: 'channel' }],
]);

const BY_TYPE: ReadonlyMap<string, Milestone> = new Map<string, Milestone>([
  ['actions-manager-event', { flow: 'my-ledger' }],
  ['actions-transaction-event', { flow: 'signing' }],
  ['socket-opened', { flow: 'current', step: 'channel' }],
  ['firmware-record-start', { flow: 'firmware-update', step: 'start', opens: true }],
  ['firmware-record-end', { flow: 'firmware-update', step: 'finish', end: 'completed' }],
  ['firmware-record-cancel', { flow: 'firmware-update', end: 'stopped' }],
  ['firmware-update', { flow: 'firmware-update', step: 'restart' }],
]);

const EXCHANGE_EVENTS: ReadonlyMap<string, Milestone> = new Map<string, Milestone>([
  ['start-exchange', { flow: 'swap', step: 'start', opens: true }],
  ['start-exchange-result', { flow: 'swap', step: 'connect' }],
  ['complete-exchange-requested', { flow: 'swap', step: 'check' }],
  ['complete-exchange-result', { flow: 'swap', step: 'approve' }],
]);

/** Old desktop's commands: the flow, and what its start and its completion each show. */
const COMMANDS: ReadonlyMap<string, [Milestone['flow'], Step | undefined, Omit<Milestone, 'flow'>]> = new Map(
  [
    ['connectManager', ['my-ledger', undefined, {}]],
    ['listApps', ['my-ledger', undefined, { end: 'completed' }]],
    ['firmwarePrepare', ['firmware-update', 'start', { step: 'transfer' }]],
    ['firmwareMain', ['firmware-update', 'transfer', { step: 'finish', end: 'completed' }]],
    ['firmwareRepair', ['firmware-update', 'start', { step: 'finish', end: 'completed' }]],
    ['installApp', ['app-install', 'start', { step: 'finish', end: 'completed' }]],
    ['AccountSignOperation', ['signing', 'connect', { step: 'sign' }]],
    ['AccountBroadcast', ['signing', 'sign', { step: 'broadcast', end: 'completed' }]],
    ['initSwap', ['swap', 'start', { step: 'approve' }]],
    ['startExchange', ['swap', 'start', { step: 'connect' }]],
    ['completeExchange', ['swap', 'connect', { step: 'approve' }]],
  ] satisfies [string, [Milestone['flow'], Step | undefined, Omit<Milestone, 'flow'>]][],
);

const DEVICE_SCAN =
  /Listening to available devices|Discovering|startDiscovering|start(?:Device)?Scan|Listening for devices/i;

function fromPage(event: string): Milestone | null {
  if (/^page (?:Manager|My ?Ledger)\b/.test(event)) return { flow: 'my-ledger' };
  if (!event.startsWith('page Send Flow')) return null;
  if (event.endsWith('Error')) return { flow: 'send', end: 'stopped' };
  if (event.endsWith('Confirmed')) return { flow: 'send', step: 'broadcast', end: 'completed' };
  return /Confirm/.test(event)
    ? null
    : { flow: 'send', step: /ConnectDevice|Step 3/.test(event) ? 'start' : undefined };
}

function fromCommand({ type, message }: LogEntry): Milestone | null {
  const command = COMMANDS.get(/CMD (\w{1,40})/.exec(message)?.[1] ?? '');
  if (!command) return null;
  const [flow, started, completed] = command;
  if (type === 'cmd.START') return { flow, step: started };
  if (type === 'cmd.ERROR') return { flow, end: 'stopped' };
  return type === 'cmd.COMPLETE' ? { flow, ...completed } : null;
}

/** Fetching rates and currencies is only browsing, and `status` may be about a swap made long ago. */
function fromRequest(message: string): Milestone | null {
  const step = message.includes('swap.ledger.com/')
    ? /\/swap\/(accepted|cancelled)\b/.exec(message)?.[1]
    : undefined;
  if (!step) return null;
  return step === 'accepted'
    ? { flow: 'swap', step: 'broadcast', end: 'completed' }
    : { flow: 'swap', end: 'stopped' };
}

function fromDevice({ type, message }: LogEntry): Milestone | null {
  if (type === 'apdu' || message.startsWith('[')) return null;
  if (message.startsWith('installMCU')) return { flow: 'firmware-update', step: 'restart' };
  if (message === 'Initiating osu firmware installation') return { flow: 'firmware-update', step: 'start' };
  return (
    BY_MESSAGE.get(`${type} ${message}`) ??
    BY_TYPE.get(type) ??
    (DEVICE_SCAN.test(message) ? { flow: 'device-scan' } : null)
  );
}

export function milestoneOf(entry: LogEntry): Milestone | null {
  const { kind, type, message, event } = entry;
  if (kind === 'analytics') return event.startsWith('page ') ? fromPage(event) : null;
  if (kind === 'network') return fromRequest(message);
  if (kind === 'device') return fromDevice(entry);
  if (type.startsWith('cmd.')) return fromCommand(entry);
  if (type === 'transaction-summary') {
    return message.includes('broadcasted!') ? { flow: 'signing', step: 'broadcast', end: 'completed' } : null;
  }
  if (type.endsWith('Exchange-event')) {
    const name = /"type":"([\w-]{1,40})"/.exec(message.slice(0, 200))?.[1] ?? '';
    return EXCHANGE_EVENTS.get(name) ?? { flow: 'swap', end: name.endsWith('error') ? 'stopped' : null };
  }
  return BY_MESSAGE.get(`${type} ${message}`) ?? BY_TYPE.get(type) ?? null;
}
