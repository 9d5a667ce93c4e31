/** Requests that a device app signs only once a setting or plugin allows it. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { anyOf } from './matchers.ts';

const signing = { category: 'hardware', workflow: 'activity' } as const;

export const APP_SETTING_RULES: readonly Rule[] = [
  {
    ...signing,
    id: 'blind-signing-off',
    match: [
      {
        name: [
          'EthAppPleaseEnableContractData',
          'CeloAppPleaseEnableContractData',
          'SolAppPleaseEnableContractData',
        ],
      },
      {
        text: anyOf(
          /[Ee]nable (?:Blind signing or )?Contract data (?:i|o)n the/,
          /Try enabling blind signature in the app/,
          /Blind signing mode required/,
        ),
      },
      { statusWord: ['6a80'], app: ['Ethereum'], during: ['send', 'swap'] },
      { statusWord: ['6808'] },
    ],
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
    ...signing,
    id: 'hash-signing-off',
    match: [
      { name: ['StellarHashSigningNotEnabledError'] },
      { statusWord: ['6c66'] },
      { text: /Hash signing not allowed/ },
    ],
    severity: 'warning',
    title: 'Hash signing is off in the Stellar app',
    causes: [
      'The request came as a hash, which the device cannot display. Newer versions call the setting blind signing.',
    ],
    advice:
      'Ask what the customer was signing and on which site: scams rely on data that the device cannot show. If they trust it, have them update the Stellar app, enable hash signing (blind signing) for this once, and switch it off afterwards.',
    customer:
      'Your device blocked a transaction that it cannot show in full. Only allow this in the Stellar app’s settings if you started it yourself, on a site you trust.',
    help: HELP.blindSigning,
    example: { name: 'StellarHashSigningNotEnabledError' },
  },
  {
    ...signing,
    id: 'expert-mode-off',
    match: [
      { name: ['ExpertModeRequired'] },
      { statusWord: ['6984'], app: ['Cosmos'] },
      { text: /Expert mode required/ },
    ],
    severity: 'warning',
    follows: [
      'rule:transaction-too-large-for-device',
      'rule:transaction-unreadable',
      'rule:device-app-too-old',
      'rule:swap-differs-from-approved',
    ],
    title: '{app} needs expert mode for this transaction',
    causes: [
      'Expert mode is most likely off in the app on the device. The Cosmos app gives the same answer to data that it cannot read.',
    ],
    advice:
      'Have the customer update the app, switch on expert mode in its menu on the device, and check every screen before they approve.',
    customer:
      'Please open the app on your device, switch on Expert mode in its menu, and try again. Check the details on the device before you approve.',
    example: { name: 'ExpertModeRequired' },
  },
  {
    ...signing,
    id: 'tron-data-off',
    // Unconfirmed: the three Tron codes are the app’s own, but its menu labels may differ by version.
    match: [{ statusWord: ['6a8b'], app: ['Tron'] }],
    severity: 'warning',
    title: 'The Tron app is set not to sign transactions that carry data',
    causes: ['The transaction has a memo or other extra data.'],
    advice:
      'Ask what the customer was signing and on which site: scams rely on data that the device cannot show. If they trust it, have them allow “Transactions data” in the Tron app’s settings on the device, and switch it off afterwards.',
    customer:
      'Your device blocked this because “Transactions data” is off in the Tron app’s settings. Only switch it on if you started the transaction yourself, on a site you trust.',
    example: { statusWord: '6a8b', app: 'Tron' },
  },
  {
    ...signing,
    id: 'tron-sign-by-hash-off',
    match: [{ statusWord: ['6a8c'], app: ['Tron'] }],
    severity: 'warning',
    title: 'The Tron app is set not to sign by hash',
    causes: ['The transaction is too large or unusual for the app to display.'],
    advice:
      'Ask what the customer was signing and on which site: scams rely on data that the device cannot show. If they trust it, have them allow “Sign by Hash” in the Tron app’s settings on the device, and switch it off afterwards.',
    customer:
      'Your device blocked this because “Sign by Hash” is off in the Tron app’s settings. Only switch it on if you started the transaction yourself, on a site you trust.',
    example: { statusWord: '6a8c', app: 'Tron' },
  },
  {
    ...signing,
    id: 'tron-custom-contracts-off',
    match: [{ statusWord: ['6a8d'], app: ['Tron'] }],
    severity: 'warning',
    title: 'The Tron app is set not to sign custom contracts',
    causes: ['The transaction calls a contract or token that the app does not know.'],
    advice:
      'Ask what the customer was signing and on which site: scams rely on data that the device cannot show. If they trust it, have them allow “Custom contracts” in the Tron app’s settings on the device, and switch it off afterwards.',
    customer:
      'Your device blocked this because “Custom contracts” is off in the Tron app’s settings. Only switch it on if you started the transaction yourself, on a site you trust.',
    example: { statusWord: '6a8d', app: 'Tron' },
  },
  {
    ...signing,
    id: 'ethereum-plugin-missing',
    match: [{ statusWord: ['6984'], app: ['Ethereum'] }],
    severity: 'warning',
    title: 'The Ethereum app lacks the plugin that displays this contract call',
    causes: ['The service’s own plugin app is not installed, so the device cannot show the details.'],
    advice:
      'Have the customer install the plugin app for that service from My Ledger and update the Ethereum app, rather than sign blind.',
    customer:
      'Your device needs an extra app to show this transaction clearly. Please install the one named after the service from My Ledger, and try again.',
    help: HELP.deviceApps,
    example: { statusWord: '6984', app: 'Ethereum' },
  },
];
