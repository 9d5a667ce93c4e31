/** The checks that the device makes on a swap. A plain refusal and a foreign account are with the swap rules. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

const signing = { category: 'hardware', workflow: 'activity' } as const;

export const EXCHANGE_RULES: readonly Rule[] = [
  {
    ...signing,
    id: 'exchange-app-other-swap',
    match: [{ statusWord: ['6a82'], app: ['Exchange'] }],
    severity: 'warning',
    title: 'The Exchange app was given a quote made for another swap attempt',
    causes: [
      'The quote’s transaction id is not the one that the device issued, as when the app restarts in between.',
    ],
    advice:
      'Have the customer start the swap again with a new quote, and keep the device connected and unlocked throughout.',
    customer:
      'Your device stopped this swap because the quote belonged to an earlier attempt. Please start again with a new quote, and keep the device connected.',
    example: { statusWord: '6a82', app: 'Exchange' },
  },
  {
    ...signing,
    id: 'exchange-app-coin-app-missing',
    match: [{ statusWord: ['6a8c'], app: ['Exchange'] }],
    severity: 'critical',
    title: 'The Exchange app needs a coin’s app that is not installed',
    causes: ['A swap needs the apps of both coins on the device.'],
    advice:
      'Have the customer install the apps of both coins from My Ledger, and try again with a new quote.',
    customer: 'Please install the apps for both coins from My Ledger, and then try the swap again.',
    help: HELP.deviceApps,
    example: { statusWord: '6a8c', app: 'Exchange' },
  },
  {
    ...signing,
    id: 'exchange-app-bad-quote',
    match: [{ statusWord: ['6a80', '6a81', '6a8b', '6a8d'], app: ['Exchange'] }],
    severity: 'warning',
    title: 'The Exchange app could not read the provider’s quote (status {status})',
    causes: [
      'An amount, memo or other field is in a form that the app does not accept. The app may be outdated.',
    ],
    advice:
      'Have the customer update {wallet}, the Exchange app and both coins’ apps, and get a new quote. If it remains, have them try another provider, and escalate.',
    customer:
      'Your device stopped this swap. Please update {wallet} and the apps in My Ledger, check your history, and try again with a new quote.',
    help: HELP.deviceApps,
    example: { statusWord: '6a80', app: 'Exchange' },
  },
  {
    ...signing,
    id: 'exchange-app-bad-descriptor',
    match: [{ statusWord: ['6a8e', '6a8f', '6a90', '6a91', '6d02'], app: ['Exchange'] }],
    severity: 'warning',
    title: 'The Exchange app did not accept Ledger’s description of a token account (status {status})',
    causes: ['The signed description was stale, incomplete or not the one for this swap.'],
    advice:
      'Have the customer update {wallet}, the Exchange app and both coins’ apps, and get a new quote. If it remains, escalate.',
    customer:
      'Your device stopped this swap. Please update {wallet} and the apps in My Ledger, check your history, and try again with a new quote.',
    help: HELP.deviceApps,
    example: { statusWord: '6a8e', app: 'Exchange' },
  },
  {
    ...signing,
    id: 'exchange-app-other-phrase-declined',
    match: [{ statusWord: ['6a92'], app: ['Exchange'] }],
    severity: 'info',
    title: 'A swap to an account of another recovery phrase was declined on the device',
    causes: ['The device warned that the receiving account is not its own, and the swap was rejected.'],
    advice:
      'Ask whether the customer meant to receive on another device’s account. If they do not know that account, they should not approve.',
    customer:
      'Your device warned that the receiving account is not one of its own, and the swap was declined. Please check that account before you try again.',
    example: { statusWord: '6a92', app: 'Exchange' },
  },
  {
    ...signing,
    id: 'exchange-app-bad-command',
    match: [{ statusWord: ['6a86', '6a87', '6a88', '6a89', '6d01', '6e01', '6e02'], app: ['Exchange'] }],
    severity: 'warning',
    title: 'The Exchange app got a malformed or unexpected command (status {status})',
    causes: ['Its version does not match {wallet}, or an earlier swap was left half-way.'],
    advice:
      'Have the customer update {wallet}, the Exchange app and both coins’ apps, and get a new quote. They should quit the Exchange app first.',
    customer:
      'Your device stopped this swap. Please update {wallet} and the apps in My Ledger, check your history, and try again with a new quote.',
    help: HELP.deviceApps,
    example: { statusWord: '6a86', app: 'Exchange' },
  },
  {
    ...signing,
    id: 'exchange-app-internal',
    match: [{ statusWord: ['6a85', '6a8a'], app: ['Exchange'] }],
    severity: 'warning',
    title: 'The Exchange app had an internal error (status {status})',
    causes: ['It, or a coin’s app that it calls, failed while checking the swap.'],
    advice:
      'Have the customer update {wallet}, the Exchange app and both coins’ apps, and get a new quote. They should restart the device first. If it remains, escalate.',
    customer:
      'Your device stopped this swap. Please update {wallet} and the apps in My Ledger, check your history, and try again with a new quote.',
    help: HELP.deviceApps,
    example: { statusWord: '6a85', app: 'Exchange' },
  },
  {
    ...signing,
    id: 'swap-differs-from-approved',
    match: [
      {
        text: /\bSwap (?:wrong (?:chain id|destination|amount|memo|fee|type|source coins)|memo not present|unexpected (?:field|number of items))/,
      },
    ],
    severity: 'critical',
    title: '{app} refused a payment that differs from the swap approved on the device',
    causes: ['The amount, fee, memo or recipient was not the approved one, so the app did not sign.'],
    advice:
      'Have the customer update {wallet}, the Exchange app and both coins’ apps, and get a new quote. If it repeats, escalate with the app’s reason.',
    customer:
      'Your device stopped this swap. Please update {wallet} and the apps in My Ledger, check your history, and try again with a new quote.',
    example: { statusWord: '6984', app: 'Cosmos', message: 'Swap wrong fee' },
  },
];
