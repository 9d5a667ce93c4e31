import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { DISCONNECT_NAMES } from './connection.ts';

const update = { category: 'hardware', workflow: 'app-and-updates' } as const;
const LOOKUP_FAILURES = [
  'FirmwareNotRecognized',
  'InvalidGetFirmwareMetadataResponseError',
  'FailedToRetrieveFirmwareUpdateInfo',
];
const PUBLIC_PROVIDER = 1;

export const FIRMWARE_RULES: readonly Rule[] = [
  {
    ...update,
    id: 'firmware-update-interrupted',
    match: [{ name: DISCONNECT_NAMES, during: ['firmware-update'] }],
    severity: 'critical',
    title: 'The device disconnected during a firmware update',
    causes: ['A loose cable, a USB hub or the computer going to sleep can cut an update short.'],
    advice:
      'Check that the customer has their recovery phrase (never ask for it). Then have them plug the device straight into the computer with another cable, and run the update again from My Ledger in {wallet}.',
    customer:
      'The update stopped because the connection dropped. Please make sure that you have your recovery phrase at hand (never share it, not even with us), then connect the device with another cable and start the update again from My Ledger.',
    help: HELP.usb,
    example: { name: 'DisconnectedDeviceDuringOperation', during: 'firmware-update' },
  },
  {
    ...update,
    id: 'firmware-no-room',
    match: [
      { name: ['ManagerFirmwareNotEnoughSpace'] },
      { statusWord: ['6a84', '5103'], during: ['firmware-update'] },
    ],
    severity: 'critical',
    title: 'The device has no room for the firmware update',
    causes: ['The installed apps take up the storage that the update needs.'],
    advice:
      'Have the customer uninstall all apps in My Ledger, update, and install them again. This does not affect accounts or funds.',
    customer:
      'Please uninstall the apps on your device from My Ledger, run the update, and then install them again. This does not affect your funds.',
    help: HELP.deviceApps,
    example: { statusWord: '6a84', command: 'secure-channel', during: 'firmware-update' },
  },
  {
    ...update,
    id: 'firmware-update-declined',
    match: [
      { name: ['UserRefusedFirmwareUpdate'] },
      { statusWord: ['6985', '5501', '6a85', '5102'], during: ['firmware-update'] },
    ],
    severity: 'info',
    title: 'The firmware update was declined on the device',
    causes: [
      'Cancel was chosen on the device’s screen. On some firmware a lack of storage gives the same answer.',
    ],
    advice:
      'Ask whether the customer declined. If not, have them uninstall apps to make room and start the update again.',
    customer:
      'The update was cancelled on your device, and nothing was changed. You can start it again from My Ledger.',
    example: { name: 'UserRefusedFirmwareUpdate' },
  },
  {
    ...update,
    id: 'unexpected-bootloader',
    match: [{ name: ['UnexpectedBootloader'] }],
    severity: 'critical',
    follows: ['rule:firmware-update-interrupted'],
    title: 'The device is in bootloader mode',
    causes: ['A firmware update was cut short, or a button was held while the device started.'],
    advice:
      'Have the customer restart the device without holding a button. If it stays in the bootloader, check that they have their recovery phrase (never ask for it), then have them repair it from My Ledger in {wallet}.',
    customer:
      'Please restart your device without holding any button. If it still says Bootloader, open My Ledger in {wallet} and follow the repair steps.',
    example: { name: 'UnexpectedBootloader' },
  },
  {
    ...update,
    id: 'wrong-manager-provider',
    match: [
      {
        name: LOOKUP_FAILURES,
        when: (_, { environment }) => (environment.managerProvider ?? PUBLIC_PROVIDER) !== PUBLIC_PROVIDER,
      },
    ],
    category: 'software',
    severity: 'critical',
    title: 'An experimental setting points {wallet} at the wrong app catalogue',
    causes: ['“My Ledger provider” is not 1, so the device’s firmware cannot be looked up.'],
    advice:
      'Have the customer switch “My Ledger provider” off, under Settings > Experimental features, and restart {wallet}.',
    customer:
      'Please open Settings > Experimental features in {wallet}, switch off “My Ledger provider”, and restart the app.',
    example: { name: 'FirmwareNotRecognized', managerProvider: 3 },
  },
  {
    ...update,
    id: 'firmware-not-recognized',
    match: [{ name: LOOKUP_FAILURES }],
    category: 'software',
    severity: 'warning',
    follows: ['server'],
    title: '{wallet} could not look up the device’s firmware',
    causes: [
      '{wallet} may be older than the firmware, the experimental “My Ledger provider” setting may be on, or the catalogue was out of reach.',
    ],
    advice:
      'Have the customer update {wallet}, check that “My Ledger provider” is off under Settings > Experimental features, and try another network.',
    customer: 'Please update {wallet}, switch off any experimental features in its settings, and try again.',
    example: { name: 'FirmwareNotRecognized' },
  },
];
