import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

const apps = { category: 'hardware', workflow: 'app-and-updates' } as const;

export const DEVICE_APP_RULES: readonly Rule[] = [
  {
    ...apps,
    id: 'device-app-missing',
    match: [
      { name: ['app-not-installed'] },
      { statusWord: ['6807'] },
      { statusWord: ['6984'], command: 'open-app' },
    ],
    severity: 'warning',
    overcomeBy: 'app-opens',
    title: '{app} is not installed on the device',
    causes: ['It was never installed, or was removed to make room or by a firmware update.'],
    advice: 'Have the customer install {app} from My Ledger in {wallet}, then try again.',
    customer: 'Please install {app} from My Ledger in {wallet}, and then try again.',
    help: HELP.deviceApps,
    example: { statusWord: '6807', command: 'open-app' },
  },
  {
    ...apps,
    id: 'device-app-too-old',
    match: [
      { name: ['UpdateYourApp', 'FirmwareOrAppUpdateRequired', 'UnsupportedApplicationDAError'] },
      { text: /(?:Txn|Spec) version not supported/i },
      { statusWord: ['6b00'] },
    ],
    severity: 'critical',
    title: '{app} is too old for this request',
    causes: ['The network or {wallet} has moved on since this version was installed.'],
    advice:
      'Have the customer update the app in My Ledger, and the firmware first if no newer app is offered.',
    customer:
      'Please open My Ledger in {wallet}, install the updates it offers, and try again. Updating does not affect your funds.',
    help: HELP.deviceApps,
    example: { statusWord: '6984', app: 'Polkadot', message: 'Spec version not supported' },
  },
  {
    ...apps,
    id: 'wrong-app-open',
    match: [
      { name: ['WrongAppForCurrency', 'BtcUnmatchedApp'] },
      { statusWord: ['6d00', '6e00', '6d02', '6e01', '6511'] },
    ],
    severity: 'warning',
    title: 'The device did not understand the command',
    causes: ['Another app or the home screen was open, or the right app is too old.'],
    advice:
      'Have the customer open the app for this coin on the device and try again. If it was open, have them update it in My Ledger.',
    customer:
      'Please open the app for this coin on your device and try again. If it is already open, update it from My Ledger first.',
    help: HELP.deviceApps,
    example: { statusWord: '6e00', app: 'Bitcoin' },
  },
  {
    ...apps,
    id: 'device-storage-full',
    match: [
      { name: ['ManagerNotEnoughSpace', 'OutOfMemoryDAError'] },
      { statusWord: ['6a84', '6a85', '5102', '5103'], during: ['app-install'] },
      { statusWord: ['5102', '5103'] },
    ],
    severity: 'warning',
    title: 'The device has no room for the app',
    causes: ['Its storage is taken up by other apps.'],
    advice:
      'Have the customer uninstall apps they are not using, in My Ledger, and install again. This does not affect accounts or funds.',
    customer:
      'Your device is out of space. Please uninstall an app you are not using; this does not affect your funds, and you can reinstall it at any time.',
    help: HELP.deviceApps,
    example: { statusWord: '6a84', command: 'secure-channel', during: 'app-install' },
  },
  {
    ...apps,
    id: 'blind-signing-off',
    match: [
      { name: ['EthAppPleaseEnableContractData', 'CeloAppPleaseEnableContractData'] },
      { statusWord: ['6a80'], app: ['Ethereum'], during: ['send', 'swap'] },
      { statusWord: ['6808'] },
    ],
    workflow: 'activity',
    severity: 'warning',
    title: '{app} would not sign data that it cannot display',
    causes: [
      'Blind signing is most likely off in the app’s settings on the device. Malformed data gives the same answer.',
    ],
    advice:
      'Ask what the customer was signing and on which site: scams rely on blind signing. If they trust it, have them update the app, switch blind signing on for this once, and off again afterwards.',
    customer:
      'Your device blocked a transaction that it cannot show in full. Only allow this (blind signing) if you started the transaction yourself, on a site you trust.',
    help: HELP.blindSigning,
    example: { statusWord: '6a80', app: 'Ethereum', during: 'send' },
  },
  {
    ...apps,
    id: 'bitcoin-request-unsupported',
    match: [{ statusWord: ['6a82'], app: ['Bitcoin', 'Bitcoin Test'] }],
    category: 'software',
    severity: 'warning',
    title: 'The Bitcoin app does not support the request that {wallet} sent',
    causes: ['From version 2 the app refuses non-standard derivation paths and some older requests.'],
    advice:
      'Have the customer update {wallet} and the Bitcoin app, so that the two match. If it remains, escalate with the account’s derivation path.',
    customer: 'Please update {wallet} and the Bitcoin app on your device, and try again.',
    help: HELP.deviceApps,
    example: { statusWord: '6a82', app: 'Bitcoin' },
  },
];
