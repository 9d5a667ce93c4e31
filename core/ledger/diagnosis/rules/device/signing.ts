/** A device app turning down what it was asked to sign. Some give their reason as text in the reply. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { anyOf, kitTags, onDashboard } from './matchers.ts';

const signing = { category: 'hardware', workflow: 'activity' } as const;

export const SIGNING_RULES: readonly Rule[] = [
  {
    ...signing,
    workflow: 'app-and-updates',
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
  {
    ...signing,
    id: 'transaction-too-large-for-device',
    // Unconfirmed: which of the three statuses comes with the last two reasons.
    match: [
      { name: ['StellarDataTooLargeError'] },
      { statusWord: ['6a84'], app: ['Ethereum'] },
      { statusWord: ['b004'], app: ['Stellar'] },
      {
        text: anyOf(
          /JSON\. Too many tokens/,
          /JSON string contains too many tokens/,
          /too large for the device to process/,
        ),
      },
      { statusWord: ['6983', '6984', '6988'], text: /Transaction is too big|Max nested calls reached/ },
    ],
    severity: 'critical',
    title: 'The transaction is too large for {app} to hold in memory',
    causes: [
      'It has more operations or data than the device can process at once. The Nano S has the least memory.',
    ],
    advice:
      'Have the customer update the app and split the transaction, such as claiming from fewer validators at a time. If it cannot be split, it may need a newer model.',
    customer:
      'This transaction is too large for your device. Please update the app from My Ledger, and try it in smaller steps.',
    example: { name: 'StellarDataTooLargeError' },
  },
  {
    ...signing,
    id: 'transaction-unreadable',
    match: [
      { name: ['StellarDataParsingFailedError'] },
      { statusWord: ['b005'], app: ['Stellar'] },
      { statusWord: ['6984'], app: ['Polkadot', 'Kusama'] },
      {
        statusWord: ['6984', '6a80'],
        text: anyOf(
          /Unexpected (?:buffer end|value|characters|field|duplicated field|unparsed bytes|CBOR EOF)/,
          /Value (?:out of range|too many bytes|cannot be printed)/,
          /JSON (?:Missing|Contains whitespace|Dictionaries are not sorted|string is not complete)/,
          /No more data|Unrecognized error code/,
        ),
      },
    ],
    severity: 'critical',
    title: '{app} could not read the transaction',
    causes: [
      'The app is most likely older than the network’s transaction format, or the transaction was built wrongly. Any reason that it gave is in the evidence.',
    ],
    advice:
      'Have the customer update {wallet}, then the firmware and {app} in My Ledger, and try again. If it remains, escalate with the app’s reason.',
    customer: 'Please update {wallet}, install the updates that My Ledger offers, and try again.',
    help: HELP.deviceApps,
    example: { name: 'StellarDataParsingFailedError' },
  },
  {
    ...signing,
    id: 'chain-metadata-mismatch',
    match: [{ text: /[Ww]rong metadata digest/ }],
    severity: 'critical',
    title: 'The network description sent to {app} does not match the transaction',
    causes: ['The network was upgraded, and Ledger’s metadata service or the app has not caught up.'],
    advice:
      'Have the customer update {wallet}, then the firmware and {app} in My Ledger, and try again. If it remains, escalate: the service may be behind.',
    customer:
      'Please update {wallet}, install the updates that My Ledger offers, and try again. If that does not help, please try later.',
    help: HELP.deviceApps,
    example: { statusWord: '6984', app: 'Polkadot', message: 'wrong metadata digest' },
  },
  {
    ...signing,
    id: 'solana-message-invalid',
    match: [{ statusWord: ['6a81', '6a82'], app: ['Solana'] }, { name: ['OffchainMessageBuildError'] }],
    severity: 'warning',
    title: 'The Solana app did not accept the format of the message to sign',
    causes: ['The site built its off-chain message in a way that this version of the app does not support.'],
    advice:
      'Have the customer update {wallet}, then the firmware and {app} in My Ledger, and try again. If it remains, the site has to change its request.',
    customer: 'Please update {wallet}, install the updates that My Ledger offers, and try again.',
    help: HELP.deviceApps,
    example: { statusWord: '6a81', app: 'Solana' },
  },
  {
    ...signing,
    id: 'solana-preview-mismatch',
    match: [{ statusWord: ['6f10', '6f11', '6f12', '6f13'], app: ['Solana'] }],
    severity: 'warning',
    title: 'The Solana app refused to sign something other than what it had previewed',
    causes: ['The preview was lost, or the transaction or account changed after it was approved.'],
    advice:
      'Have the customer update the Solana app, start again and check the details on the device. If it repeats on one site, they should stop using it; escalate.',
    customer:
      'Your device did not sign, because the transaction no longer matched what it had shown you. Please start again and check the details on the device.',
    example: { statusWord: '6f10', app: 'Solana' },
  },
  {
    ...signing,
    id: 'solana-transaction-undecodable',
    match: [
      {
        name: [
          'DecodeBudgetExceededError',
          'EmptyInstructionsError',
          'InvalidVariantPayloadError',
          'OversizedAccountArrayError',
          'RequirementsDecodeError',
          'PoolIndexOutOfRangeError',
          'AccountIndexOutOfRangeError',
          'TruncatedTransactionError',
        ],
        weak: true,
      },
      kitTags(
        'ChunkTooLargeError',
        'InvalidVersionError',
        'MalformedDataError',
        'MalformedTransactionError',
        'NoProgressError',
        'TrailingBytesError',
        'TruncatedDataError',
        'UnknownKindError',
        'UnsupportedKindError',
      ),
    ],
    severity: 'warning',
    category: 'software',
    title: '{wallet} could not decode the Solana transaction for the device to display',
    causes: ['The transaction, or Ledger’s description of it, is in a form that this version cannot read.'],
    advice:
      'Have the customer update {wallet} and the Solana app. They should not sign blind unless they trust the site; escalate if it remains.',
    customer: 'Please update {wallet}, install the updates that My Ledger offers, and try again.',
    example: { name: 'DecodeBudgetExceededError' },
  },
  {
    ...signing,
    id: 'bitcoin-policy-rejected',
    match: [{ statusWord: ['b008'], app: ['Bitcoin', 'Bitcoin Test'] }],
    severity: 'critical',
    title: 'The Bitcoin app does not recognise the wallet policy it was given',
    causes: [
      'The policy, such as a multisig, was registered with another recovery phrase or passphrase, or has changed since.',
    ],
    advice:
      'Ask whether the customer uses another device or a passphrase. Have them register the wallet again from the program that made it.',
    customer:
      'Your device does not recognise this Bitcoin wallet’s set-up. Please check that it is the same device, and register the wallet on it again.',
    example: { statusWord: 'b008', app: 'Bitcoin' },
  },
  {
    ...signing,
    id: 'display-certificate-rejected',
    match: [
      {
        statusWord: [
          '3301',
          '4118',
          '422d',
          '422e',
          '422f',
          '4230',
          '4231',
          '4232',
          '4233',
          '4234',
          '4235',
          '4236',
          '4237',
          '4238',
          '4239',
          '5720',
        ],
      },
    ],
    severity: 'warning',
    title: 'The device did not accept a certificate from Ledger (status {status})',
    causes: [
      'These certificates let it show token and recipient names. The firmware or the app is most likely too old for this one.',
    ],
    advice:
      'Have the customer update {wallet}, then the firmware and {app} in My Ledger, and try again. Check that no experimental or developer settings are on.',
    customer: 'Please update {wallet}, install the updates that My Ledger offers, and try again.',
    help: HELP.deviceApps,
    example: { statusWord: '3301' },
  },
  {
    ...signing,
    id: 'device-out-of-step',
    match: [
      { statusWord: ['b007', '6624', '662d'] },
      { statusWord: ['6001', '6a88'], app: ['Ethereum'] },
      { statusWord: ['6982'], app: ['Solana'] },
    ],
    severity: 'warning',
    title: 'The device got a command out of order (status {status})',
    causes: [
      'An earlier request was interrupted or never arrived, or another program spoke to the device in between.',
    ],
    advice:
      'Have the customer close other wallets, quit and reopen the app on the device, and start again. If it repeats, have them update the app.',
    customer: 'Please close other wallet programs, quit and reopen the app on your device, and start again.',
    example: { statusWord: 'b007' },
  },
  {
    ...signing,
    id: 'command-malformed',
    match: [
      { statusWord: ['6a86', '6a87', '6983', '670a', 'b000'] },
      { statusWord: ['6700'], app: ['Solana'] },
      onDashboard('6800'),
    ],
    severity: 'warning',
    title: 'The device got a command in a form that it does not expect (status {status})',
    causes: ['The versions of {wallet} and the app on the device most likely do not match.'],
    advice:
      'Have the customer update {wallet}, then the firmware and {app} in My Ledger, and try again. If it remains, escalate.',
    customer: 'Please update {wallet}, install the updates that My Ledger offers, and try again.',
    help: HELP.deviceApps,
    example: { statusWord: '6a86' },
  },
  {
    ...signing,
    id: 'device-rejected-data',
    match: [{ statusWord: ['6a80', '6984', '6a88'] }],
    severity: 'warning',
    // It gives way to the class that the status is mapped to.
    vague: true,
    follows: [
      'rule:blind-signing-off',
      'rule:expert-mode-off',
      'rule:device-app-too-old',
      'rule:device-app-already-installed',
      'rule:device-app-missing',
    ],
    title: '{app} rejected the data it was sent as invalid (status {status})',
    causes: [
      'The app may be too old for this request, or a setting such as blind signing is off. The request itself may also be malformed.',
    ],
    advice:
      'Have the customer update {wallet}, then the firmware and {app} in My Ledger, and try again. If it remains, ask what they were signing and on which site, and escalate.',
    customer: 'Please update {wallet}, install the updates that My Ledger offers, and try again.',
    help: HELP.deviceApps,
    example: { statusWord: '6a80', app: 'Bitcoin' },
  },
];
