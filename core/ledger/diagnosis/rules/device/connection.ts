import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';
import { anyOf, DISCONNECTED, USB_LOST } from './matchers.ts';

const link = { category: 'hardware', workflow: 'connection' } as const;

export const CONNECTION_RULES: readonly Rule[] = [
  {
    ...link,
    id: 'cannot-open-device',
    match: [
      { name: ['CantOpenDevice', 'ConnectionOpeningError', 'NoAccessibleDeviceError', 'Connection failed'] },
      {
        text: anyOf(
          /cannot open device with (?:path|vendor id)/,
          /Failed to open (?:the device\.|a device with path)/,
          /failed to open IOHIDDevice/,
        ),
        weak: true,
      },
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
    match: [DISCONNECTED, ...USB_LOST],
    severity: 'warning',
    follows: [
      'rule:bluetooth-link-lost',
      'rule:bluetooth-connect-failed',
      'rule:bluetooth-pairing-stale',
      'rule:bluetooth-pairing-lost',
      'rule:bluetooth-pairing-failed',
      'rule:bluetooth-unavailable',
    ],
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
      {
        text: anyOf(
          /An action was already pending on the Ledger/,
          /Ledger Device is busy \(lock/,
          /An operation that changes the device state is in progress/,
        ),
      },
      // The system’s own menu, such as the control centre, is in front.
      { statusWord: ['6901'] },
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
          'SendCommandTimeoutError',
          'TransportExchangeTimeoutError',
        ],
      },
      { text: /LIBUSB_(?:ERROR_TIMEOUT|TRANSFER_TIMED_OUT)/ },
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
  ...family(
    {
      ...link,
      severity: 'warning',
      overcomeBy: 'device-answers',
      follows: ['hardware'],
      advice:
        'Have the customer reconnect and unlock the device, then try again. If it remains, have them restart {wallet} and try another cable.',
      customer: 'The connection to your device was lost. Please reconnect and unlock it, and try again.',
      help: HELP.usb,
    },
    [
      {
        names: ['ReconnectionFailedError'],
        title: 'The device did not come back after its connection dropped',
        cause: '{wallet} waited for it to reconnect, but it stayed unplugged, off or out of range.',
      },
      {
        names: [
          'DeviceSessionNotFound',
          'DeviceConnectionNotFound',
          'InternalDeviceNotFound',
          'UnknownDeviceError',
        ],
        title: '{wallet} tried to use a device connection that had already ended',
        cause: 'The device was unplugged, restarted or out of range since it was last seen.',
      },
      {
        names: ['DisconnectError'],
        title: 'The connection to the device did not close cleanly',
        cause: 'The device had most likely gone already.',
      },
      {
        names: ['DeviceNotInitializedError'],
        title: 'The device was used before its connection was ready',
        cause:
          'The link was still being set up. {wallet} words this as a device that is not onboarded, which it need not be.',
      },
      {
        names: ['DeviceAlreadyDiscoveredError'],
        title: 'The same device was found twice',
        cause: 'An earlier search or connection had not ended.',
      },
    ],
  ),
  ...family(
    {
      ...link,
      severity: 'critical',
      overcomeBy: 'device-answers',
      advice:
        'Have the customer update and restart {wallet}, then connect again. If it remains, have them try the other kind of connection or another computer, and escalate.',
      customer: 'Please update and restart {wallet}, and then connect your device again.',
      help: HELP.usb,
    },
    [
      {
        names: ['DeviceNotRecognizedError'],
        title: '{wallet} does not recognise the model of the connected device',
        cause: 'The model may be newer than this version of {wallet}, or the device is not a Ledger.',
      },
      {
        names: ['TransportNotSupportedError', 'WebHidTransportNotSupportedError'],
        title: 'This way of connecting a device is not available on the customer’s system',
        cause: 'The system or browser does not offer the USB or Bluetooth access that was asked for.',
        also: [{ text: /\bWebHID not supported|navigator\.hid is not supported/ }],
      },
      {
        names: ['NoTransportProvidedError', 'NoTransportsProvidedError', 'TransportAlreadyExistsError'],
        title: '{wallet} did not set up its device connections properly',
        cause: 'This is a fault in the app as it started, not in the device or the cable.',
        category: 'software',
      },
    ],
  ),
];
