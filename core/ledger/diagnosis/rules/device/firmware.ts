import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';
import { anyOf, kitTags, linkLost, relayed } from './matchers.ts';

const update = { category: 'hardware', workflow: 'app-and-updates' } as const;
const LOOKUP_FAILURES = [
  'FirmwareNotRecognized',
  'InvalidGetFirmwareMetadataResponseError',
  'FailedToRetrieveFirmwareUpdateInfo',
];
const FIRMWARE_LOOKUP = /\/\/manager\.[^?]{0,100}\/get_(?:firmware|device|osu)_version\b/;
const PUBLIC_PROVIDER = 1;

export const FIRMWARE_RULES: readonly Rule[] = [
  {
    ...update,
    id: 'firmware-update-interrupted',
    match: linkLost(({ during }) => during === 'firmware-update'),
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
      { ...relayed('6a84', '5103'), during: ['firmware-update'] },
      { name: ['OutOfMemoryDAError'], during: ['firmware-update'] },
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
      { ...relayed('6985', '5501', '6a85', '5102'), during: ['firmware-update'] },
      { name: ['RefusedByUserDAError'], during: ['firmware-update'] },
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
    match: [{ name: ['UnexpectedBootloader'] }, { statusWord: ['6e01'], command: 'get-app' }],
    severity: 'critical',
    follows: ['rule:firmware-update-interrupted'],
    overcomeBy: 'device-runs',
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
    match: [{ name: LOOKUP_FAILURES }, { http: [404], target: FIRMWARE_LOOKUP }],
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
  {
    ...update,
    id: 'firmware-too-old',
    match: [
      { name: ['LatestFirmwareVersionRequired', 'UnsupportedFirmwareDAError'] },
      { text: anyOf(/Firmware is not the latest version/, /Application .{1,40} needs latest firmware/) },
    ],
    severity: 'critical',
    title: 'The device’s firmware is too old for this app or feature',
    causes: ['The app version that is needed is only offered for newer firmware.'],
    advice:
      'Check that the customer has their recovery phrase (never ask for it). Then have them update the firmware (Ledger OS) in My Ledger, and the apps after it.',
    customer:
      'Your device needs an update first. Please make sure that you have your recovery phrase at hand (never share it, not even with us), then install the update from My Ledger.',
    example: { name: 'LatestFirmwareVersionRequired' },
  },
  {
    ...update,
    id: 'firmware-update-needs-usb',
    match: [{ name: ['FwUpdateBluetoothNotSupported'] }],
    severity: 'critical',
    title: 'This firmware update cannot be done over Bluetooth',
    causes: ['The device’s present firmware can only be updated through a cable.'],
    advice: 'Have the customer update over USB, from a computer or an Android phone.',
    customer:
      'This update needs a cable. Please connect your device to a computer by USB and update it from My Ledger.',
    example: { name: 'FwUpdateBluetoothNotSupported' },
  },
  ...family(
    {
      ...update,
      severity: 'critical',
      advice:
        'Check that the customer has their recovery phrase (never ask for it). Then have them update {wallet}, restart the device, plug it straight into a computer, and run the update or repair from My Ledger. If it remains, escalate.',
      customer:
        'The update did not finish. Please make sure that you have your recovery phrase at hand (never share it, not even with us), update {wallet}, restart your device and open My Ledger again.',
    },
    [
      {
        names: ['DeviceInOSUExpected'],
        title: 'The device did not start its firmware updater',
        cause:
          'It should have restarted into the updater, but the first step was not confirmed or did not complete.',
        follows: ['rule:firmware-update-interrupted', 'rule:firmware-update-declined'],
      },
      {
        names: ['UnknownMCU'],
        title: '{wallet} found no MCU firmware to match the device',
        cause:
          'The catalogue does not list its microcontroller or bootloader version, so the update cannot go on.',
        follows: ['server'],
      },
      {
        names: ['LatestMCUInstalledError'],
        title: 'The repair found no MCU update to install',
        cause: 'The microcontroller already has its latest firmware, so any remaining fault lies elsewhere.',
        severity: 'warning',
      },
    ],
  ),
  {
    ...update,
    id: 'mcu-not-genuine',
    match: [{ name: ['MCUNotGenuineToDashboard'] }],
    severity: 'critical',
    title: 'An old Nano S stopped at “MCU firmware is not genuine” during its update',
    causes: [
      'Firmware 1.3.1 shows this message part-way through an update. It is a known step, and not the result of a genuine check.',
    ],
    advice:
      'Have the customer reconnect the device without holding a button, press both buttons three times to reach the home screen, and update the firmware from My Ledger. Check first that they have their recovery phrase; never ask for it.',
    customer:
      'With your recovery phrase at hand (never share it), please reconnect your device without holding a button. Press both buttons together three times, then continue the update from My Ledger.',
    help: HELP.firmwareUpdateNanoS,
    example: { name: 'MCUNotGenuineToDashboard' },
  },
  {
    ...update,
    id: 'secure-channel-refused',
    match: [{ statusWord: ['6300'] }],
    severity: 'warning',
    title: 'The device did not accept the secure channel from Ledger’s server',
    causes: [
      'The two could not authenticate each other. The session may have been interrupted, or made for other firmware.',
    ],
    advice:
      'Have the customer restart the device, check that “My Ledger provider” is off under Settings > Experimental features, and try again. If it remains, escalate.',
    customer:
      'Please restart your device, switch off any experimental features in {wallet}, and open My Ledger again.',
    example: { statusWord: '6300' },
  },
  {
    ...update,
    id: 'secure-channel-stopped',
    match: [
      { name: ['SecureChannelError'], weak: true },
      { text: /\bInvalid status (?:code: )?[56][\da-f]{3}\b/, weak: true },
    ],
    severity: 'warning',
    vague: true,
    follows: ['hardware', 'server'],
    title: 'The secure channel between the device and Ledger stopped part-way',
    causes: [
      'Installs, updates and the genuine check use it. The device refused a step, or the network or the cable cut it short.',
    ],
    advice:
      'Have the customer keep the device unlocked on its home screen, allow the secure connection when it asks, and try again with any VPN off.',
    customer:
      'Please keep your device unlocked on its home screen and try again, approving the connection when it asks. Switch off any VPN first.',
    example: { name: 'SecureChannelError' },
  },
  {
    ...update,
    id: 'device-catalogue-unreachable',
    match: [
      { name: ['NetworkDAError', 'GetApplicationsMetadataTaskError'], weak: true },
      kitTags('FetchError', 'ApiCallError'),
    ],
    severity: 'warning',
    category: 'server',
    overcomeBy: 'flow-completes',
    vague: true,
    follows: ['server'],
    title: '{wallet} could not load the catalogue of device apps',
    causes: ['A request to Ledger failed while the device was being prepared. The device is not at fault.'],
    advice:
      'Have the customer switch off any VPN or proxy and try another network. Check Ledger’s status page too.',
    customer:
      '{wallet} could not reach Ledger to check your device’s apps. Please switch off any VPN and try again, on another network if you can.',
    example: { name: 'NetworkDAError' },
  },
];
