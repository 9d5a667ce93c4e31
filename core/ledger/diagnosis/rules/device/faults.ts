/** Faults inside the device, and wrappers that say only at which step something failed. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { anyOf, kitTags } from './matchers.ts';

const link = { category: 'hardware', workflow: 'connection' } as const;

export const FAULT_RULES: readonly Rule[] = [
  {
    ...link,
    id: 'device-internal-error',
    match: [
      { name: ['DeviceInternalError'] },
      { statusWord: ['5223', '6f00', '6f42', 'ffff', '9240'] },
      { statusWord: ['6800', '6a00'], app: ['Ethereum'] },
    ],
    severity: 'warning',
    title: 'The device reported an internal error (status {status})',
    causes: [
      'The app or the firmware failed while handling the request. An outdated app is the usual reason.',
    ],
    advice:
      'Have the customer restart the device, update {wallet}, the firmware and the app, and try again. If it remains, escalate with this log.',
    customer: 'Please restart your device, install the updates that My Ledger offers, and try again.',
    help: HELP.deviceApps,
    example: { name: 'DeviceInternalError' },
  },
  {
    ...link,
    id: 'device-storage-refusal',
    match: [
      {
        statusWord: [
          '6981',
          '6a89',
          '9400',
          '9402',
          '9404',
          '9408',
          '9484',
          '9485',
          '9802',
          '9804',
          '9808',
          '9810',
          '9840',
          '9850',
        ],
      },
    ],
    severity: 'warning',
    title: 'The device refused access to its stored data or keys (status {status})',
    causes: [
      'This is a rare smart card status: what was asked for is missing, blocked or not allowed in the device’s present state.',
    ],
    advice:
      'Have the customer restart the device, update {wallet}, the firmware and the app, and try again. If it remains, escalate with this log.',
    customer: 'Please restart your device, install the updates that My Ledger offers, and try again.',
    example: { statusWord: '6981' },
  },
  {
    ...link,
    id: 'device-answer-unexpected',
    match: [
      {
        name: [
          'InvalidStatusWordError',
          'InvalidResponseFormatError',
          'ParseResponseError',
          'GetAppAndVersionUnsupportedFormat',
          'SendApduEmptyResponseError',
        ],
        weak: true,
      },
      {
        text: anyOf(
          /getAppAndVersion: format not supported/,
          /invalid listApps length data/,
          /unknown listApps format/,
        ),
        weak: true,
      },
    ],
    severity: 'warning',
    vague: true,
    follows: ['hardware'],
    title: '{wallet} could not make sense of the device’s answer',
    causes: [
      'The answer was empty or in an unknown form. The two versions may not match, or another program was using the device.',
    ],
    advice:
      'Have the customer close other wallets, update {wallet} and the device’s apps, reconnect and try again.',
    customer: 'Please close other wallet programs, update {wallet}, reconnect your device and try again.',
    example: { name: 'InvalidStatusWordError' },
  },
  {
    ...link,
    id: 'device-refused-command',
    match: [
      {
        name: [
          'TransportStatusError',
          'UnknownDeviceExchangeError',
          'GlobalCommandError',
          'OpenAppCommandError',
          'ListAppsCommandError',
          'EthAppCommandError',
          'BtcAppCommandError',
          'SolanaAppCommandError',
          'ProvidePkiCertificateCommandError',
          'GetBackgroundImageSizeCommandError',
          'ListLanguagePackCommandError',
          'DeleteLanguagePackCommandError',
        ],
        weak: true,
      },
    ],
    severity: 'warning',
    vague: true,
    follows: ['hardware'],
    title: 'A command to the device failed for a reason that is not known (status {status})',
    causes: ['The wrong app may have been open, or the app or firmware is outdated.'],
    advice:
      'Have the customer unlock the device, open the right app, update it in My Ledger and try again. If it remains, escalate with this log.',
    customer: 'Please unlock your device, update its apps from My Ledger, open the right one and try again.',
    help: HELP.deviceApps,
    example: { name: 'TransportStatusError' },
  },
  {
    ...link,
    id: 'command-not-built',
    match: [
      { name: ['ClientCommandHandlerError'], weak: true },
      kitTags(
        'DataOverflow',
        'ValueOverflow',
        'HexaString',
        'InvalidArgumentError',
        'JSONParseError',
        'ReadFileError',
      ),
    ],
    severity: 'warning',
    category: 'software',
    vague: true,
    follows: ['hardware'],
    title: '{wallet} could not prepare its request to the device',
    causes: ['This is a fault in the app or in the data it was given, not in the device.'],
    advice: 'Have the customer update {wallet} and try again. If it remains, escalate with this log.',
    customer: 'Please update {wallet} to the newest version and try again.',
    example: { name: 'ClientCommandHandlerError' },
  },
  {
    ...link,
    id: 'device-step-failed',
    match: [
      {
        name: [
          'TransportError',
          'UnknownDAError',
          'GeneralDmkError',
          'DeviceSessionRefresherError',
          'HidTransportSendApduUnknownError',
        ],
        weak: true,
      },
    ],
    severity: 'warning',
    vague: true,
    follows: ['hardware', 'server'],
    title: 'Talking to the device failed, and the log does not say why',
    causes: ['The link may have dropped, or another program was using the device.'],
    advice:
      'Have the customer close other wallets, reconnect and unlock the device, and try again, with another cable if they use one.',
    customer: 'Please close other wallet programs, reconnect and unlock your device, and try again.',
    help: HELP.usb,
    example: { name: 'TransportError' },
  },
];
