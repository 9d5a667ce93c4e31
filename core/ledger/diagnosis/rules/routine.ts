/** Entries that look like errors and turn up in healthy logs. */
import type { LogContext, Rule } from '../rule.ts';
import { reachedCustomer, type Signal } from '../signal.ts';
import { linkLost } from './device/matchers.ts';

const routine = {
  severity: 'info',
  routine: true,
  advice: 'Nothing is needed.',
  customer: 'This is routine and needs no action.',
} as const;

function deviceCarriedOn({ logIndex }: Signal, { progress }: LogContext): boolean {
  return progress.deviceAnsweredAfter(logIndex);
}

function passedOver(signal: Signal, log: LogContext): boolean {
  return !reachedCustomer(signal) && deviceCarriedOn(signal, log);
}

export const ROUTINE_RULES: readonly Rule[] = [
  {
    ...routine,
    id: 'routine-device-report',
    match: [{ target: /^pushDevicesApi\//, type: /^action$/, text: /^/ }],
    category: 'server',
    workflow: 'server',
    title: 'A background report to Ledger did not go through',
    causes: ['It fails in healthy logs too, and no feature depends on it.'],
    example: { target: 'pushDevicesApi/pushDevices', message: 'TypeError: Failed to fetch' },
  },
  {
    ...routine,
    id: 'routine-prices',
    match: [
      { type: /^countervalues-error$/, text: /^/ },
      { target: /^(?:counterValuesApi|marketApi|cgApi|cmcApi)\/|^https:\/\/countervalues\./, text: /^/ },
    ],
    category: 'server',
    workflow: 'server',
    title: 'Some prices could not be loaded',
    causes: ['Values in the customer’s currency may be missing or old. Coin balances are not affected.'],
    advice: 'Nothing is needed, unless the ticket is about a missing price or value.',
    customer:
      'Some prices could not be loaded, so values may look off for a while. Your coin balances are not affected.',
    ifLasting: {
      counts: ({ httpStatus }) => (httpStatus ?? 0) >= 500,
      id: 'prices-unavailable',
      title: 'Ledger’s price service kept failing',
      causes: [
        'It answered with server errors for minutes, so values in the customer’s currency were missing or old. Coin balances are not affected.',
      ],
      advice:
        'Check Ledger’s status page for an outage at that time, and have the customer look again later.',
      customer:
        'Prices could not be loaded for a while, so values may have looked wrong. Your coin balances are not affected.',
    },
    example: { type: 'countervalues-error', message: 'Failed to fetch daily history for BTC-USD' },
  },
  {
    ...routine,
    id: 'routine-nominations',
    match: [{ text: /failed to fetch nominations/ }],
    category: 'server',
    workflow: 'sync',
    title: 'Polkadot nominations were not loaded',
    causes: ['This is logged in healthy syncs too; the account still syncs.'],
    example: { type: 'polkadot', message: 'failed to fetch nominations' },
  },
  {
    ...routine,
    id: 'routine-session-renewal',
    match: [{ text: /JWT (?:is )?expired/i }],
    category: 'server',
    workflow: 'sync',
    title: 'Ledger Sync’s session had expired',
    causes: ['Its sessions are short, and the app renews them by itself.'],
    ifLasting: {
      counts: reachedCustomer,
      id: 'ledger-sync-session-stuck',
      title: 'Ledger Sync could not renew its session',
      causes: [
        'The session kept being refused as expired, so the account list is not shared between the customer’s apps. Funds are not affected.',
      ],
      advice:
        'Have the customer check the computer’s clock and restart {wallet}. If it lasts, have them switch Ledger Sync off and on.',
      customer:
        'Ledger Sync could not reconnect. Please check your clock and restart {wallet}; your funds are not affected.',
    },
    example: { type: 'trustchain', message: 'JWT expired -> refreshing' },
  },
  {
    ...routine,
    id: 'routine-layout-notice',
    match: [{ text: /^ResizeObserver loop / }],
    category: 'software',
    workflow: 'app-and-updates',
    title: 'The window was redrawn a moment late',
    causes: ['Browsers report this as an error, but nothing fails.'],
    example: { message: 'ResizeObserver loop limit exceeded' },
  },
  {
    ...routine,
    id: 'routine-app-switch',
    match: linkLost((signal, log) => signal.switchingApp && deviceCarriedOn(signal, log)),
    category: 'hardware',
    workflow: 'connection',
    title: 'The device reconnected as an app opened or closed',
    causes: ['A Ledger drops its connection for a moment whenever it switches apps.'],
    example: { name: 'DisconnectedDeviceDuringOperation', command: 'open-app', thenDeviceAnswers: true },
  },
  {
    ...routine,
    id: 'routine-probe',
    match: [
      { statusWord: ['662e'] },
      { statusWord: ['911c'], when: (signal) => !reachedCustomer(signal) },
      { statusWord: ['6d00', '6e00'], command: 'get-app', when: deviceCarriedOn },
      { statusWord: ['6d00'], app: ['Ethereum'], when: passedOver },
      // An update passes through the bootloader, which does not know this question.
      { statusWord: ['6e01'], command: 'get-app', during: ['firmware-update'], when: deviceCarriedOn },
    ],
    category: 'hardware',
    workflow: 'connection',
    title: 'The device turned down an optional question',
    causes: ['{wallet} asks about features that not every device or app has, and carries on.'],
    example: { statusWord: '662e' },
  },
];
