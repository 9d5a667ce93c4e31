import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

export const SWAP_RULES: readonly Rule[] = [
  {
    id: 'swap-declined',
    match: [
      { statusWord: ['6a84'], app: ['Exchange'] },
      { name: ['CompleteExchangeError'], text: /userRefused|User refused/ },
    ],
    severity: 'info',
    category: 'hardware',
    workflow: 'activity',
    title: 'The swap was declined on the device',
    causes: [
      'Reject was chosen in the Exchange app. That is a choice, not a fault, and this attempt moved no funds.',
    ],
    advice:
      'Ask whether the customer meant to decline. If not, have them get a new quote and approve it only if the amounts on the device are right.',
    customer:
      'The swap was declined on your device, so this attempt moved no funds. You can get a new quote and try again whenever you like.',
    example: { statusWord: '6a84', app: 'Exchange', during: 'swap' },
  },
  {
    id: 'swap-wrong-account',
    match: [
      { name: ['WrongDeviceForAccountPayout', 'WrongDeviceForAccountRefund'] },
      { statusWord: ['6a83'], app: ['Exchange'] },
    ],
    severity: 'critical',
    category: 'software',
    workflow: 'activity',
    title: 'One of the swap’s accounts does not belong to the connected device',
    causes: ['The receiving or refund account was made with another recovery phrase or passphrase.'],
    advice:
      'Have the customer pick accounts that both belong to this device. Never ask for a recovery phrase.',
    customer:
      'Both accounts in a swap have to belong to the connected device. Please choose accounts that you added with this device.',
    help: HELP.wrongDevice,
    example: { statusWord: '6a83', app: 'Exchange', during: 'swap' },
  },
  {
    id: 'swap-failed',
    match: [{ name: ['CompleteExchangeError', 'SwapGenericAPIError'] }],
    severity: 'warning',
    category: 'software',
    workflow: 'activity',
    vague: true,
    follows: ['hardware', 'software', 'server'],
    title: 'The swap stopped, and the log does not say why',
    causes: [
      'The quote may have expired, or the Exchange app or a coin’s app on the device may be outdated.',
    ],
    advice:
      'Have the customer check the account’s history for a payment to the provider, update their device apps, and only then try a new quote.',
    customer:
      'The swap did not complete. Please check your history, update the apps on your device from My Ledger, and try again with a new quote.',
    example: { name: 'CompleteExchangeError', during: 'swap' },
  },
];
