import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

export const DISCONNECT_NAMES = [
  'DisconnectedDevice',
  'DisconnectedDeviceDuringOperation',
  'DeviceDisconnectedWhileSendingError',
  'DeviceDisconnectedBeforeSendingApdu',
  'disconnected',
] as const;

const link = { category: 'hardware', workflow: 'connection' } as const;

export const CONNECTION_RULES: readonly Rule[] = [
  {
    ...link,
    id: 'usb-permission',
    match: [{ text: /(?:cannot open|permission denied|EACCES).{0,60}\/dev\/hidraw|LIBUSB_ERROR_ACCESS/i }],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'Linux does not let {wallet} open the device',
    causes: ['The udev rules that give the user permission to use a Ledger are missing.'],
    advice:
      'Have the customer install Ledger’s udev rules as the help article describes, then unplug the device and plug it in again.',
    customer:
      'Linux needs a small permission file (udev rules) before {wallet} can reach your device; the linked article shows how to add it.',
    help: HELP.usb,
    example: { name: 'CantOpenDevice', message: 'cannot open device with path /dev/hidraw5' },
  },
  {
    ...link,
    id: 'cannot-open-device',
    match: [
      { name: ['CantOpenDevice', 'ConnectionOpeningError', 'NoAccessibleDeviceError', 'Connection failed'] },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    follows: ['hardware'],
    title: '{wallet} could not connect to the device',
    causes: [
      'Another wallet or browser tab may be holding the device.',
      'The cable, port or Bluetooth link may be at fault.',
    ],
    advice:
      'Have the customer close other wallets and browsers, unlock the device and connect again. Over USB, try another data cable and port, without a hub.',
    customer:
      'Please close other wallet programs and browser tabs, unlock your device and connect it again, with another cable if you use one.',
    help: HELP.usb,
    example: { name: 'CantOpenDevice' },
  },
  {
    ...link,
    id: 'device-disconnected',
    match: [{ name: DISCONNECT_NAMES }],
    severity: 'warning',
    title: 'The device disconnected while it was in use',
    causes: [
      'The cable or port may be loose, the Bluetooth link weak, or the device restarted or ran out of charge.',
    ],
    advice:
      'Have the customer try again: over USB with another data cable and no hub, over Bluetooth with the device charged and close by.',
    customer:
      'Your device lost its connection part-way. Please try again with another cable, or with the device charged and next to your phone.',
    help: HELP.usb,
    example: { name: 'DisconnectedDeviceDuringOperation' },
  },
  {
    ...link,
    id: 'bluetooth-pairing-lost',
    match: [
      { name: ['PeerRemovedPairing', 'PeerRemovedPairingError'] },
      { text: /Peer removed pairing information/i },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'The device has lost its Bluetooth pairing, but the phone still keeps the old one',
    causes: ['The device was reset, or its pairings were cleared.'],
    advice:
      'Have the customer forget the Ledger in the phone’s Bluetooth settings, remove it in {wallet}, and pair it again.',
    customer:
      'Please open your phone’s Bluetooth settings, forget your Ledger there, and then pair it again from {wallet}.',
    help: HELP.bluetooth,
    example: { name: 'PeerRemovedPairing' },
  },
  {
    ...link,
    id: 'bluetooth-pairing-failed',
    match: [{ name: ['PairingFailed', 'PairingRefusedError'] }],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'Bluetooth pairing did not complete',
    causes: ['The pairing code was not confirmed on both the phone and the device in time.'],
    advice:
      'Have the customer forget the Ledger in the phone’s Bluetooth settings, pair again from {wallet}, and confirm the code on both screens.',
    customer:
      'Please pair again from {wallet}, and confirm the same code on both your phone and your Ledger.',
    help: HELP.bluetooth,
    example: { name: 'PairingFailed' },
  },
  {
    ...link,
    id: 'bluetooth-unavailable',
    match: [{ name: ['BluetoothRequired', 'BlePoweredOff', 'BlePermissionsNotGranted'] }],
    severity: 'warning',
    overcomeBy: 'device-answers',
    title: 'Bluetooth is off, or {wallet} may not use it',
    causes: ['Bluetooth is switched off on the phone, or the app was denied the permission.'],
    advice:
      'Have the customer switch Bluetooth on and allow it for {wallet} in the phone’s settings (on Android: Nearby devices).',
    customer: 'Please switch on Bluetooth, and allow {wallet} to use it in your phone’s settings.',
    help: HELP.bluetooth,
    example: { name: 'BluetoothRequired' },
  },
  {
    ...link,
    id: 'device-busy',
    match: [
      {
        name: [
          'TransportRaceCondition',
          'AlreadySendingApduError',
          'DeviceBusyError',
          'SendApduConcurrencyError',
        ],
      },
    ],
    severity: 'warning',
    title: 'The device was still busy with an earlier request',
    causes: ['A prompt was waiting on the device’s screen, or another program was using it.'],
    advice:
      'Have the customer answer or dismiss any prompt on the device, close other wallets, and try again.',
    customer:
      'Please finish or dismiss whatever your device is showing, close other wallet programs, and try again.',
    example: { name: 'TransportRaceCondition' },
  },
  {
    ...link,
    id: 'device-unresponsive',
    match: [
      {
        name: [
          'UnresponsiveDeviceError',
          'unresponsiveDevice',
          'ConnectAppTimeout',
          'ConnectManagerTimeout',
          'SendApduTimeoutError',
        ],
      },
    ],
    severity: 'warning',
    overcomeBy: 'device-answers',
    title: 'The device did not answer in time',
    causes: ['It may have been locked, asleep or waiting for a confirmation on its screen.'],
    advice: 'Have the customer unlock the device, check its screen for a prompt, reconnect it and try again.',
    customer: 'Please unlock your device, check whether it is asking you something, and then try again.',
    help: HELP.usb,
    example: { name: 'ConnectAppTimeout' },
  },
];
