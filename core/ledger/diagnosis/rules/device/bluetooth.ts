/** What iOS, Android and the Bluetooth library say. A lost link’s wordings are in matchers.ts. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { anyOf, BLUETOOTH_LOST } from './matchers.ts';

const link = { category: 'hardware', workflow: 'connection' } as const;

export const BLUETOOTH_RULES: readonly Rule[] = [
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
    match: [
      { name: ['PairingFailed', 'PairingRefusedError'] },
      // Ledger’s transport reads status 22 as a refused pairing.
      { text: /Disconnected from .{1,40} with status 22 \(/ },
    ],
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
    match: [
      { name: ['BluetoothRequired', 'BlePoweredOff', 'BlePermissionsNotGranted'] },
      {
        text: anyOf(
          /BluetoothLE is powered off/,
          /Bluetooth disabled \(code \d/,
          /Device is not authorized to use BluetoothLE/,
          /\bandroid\.permission\.BLUETOOTH_(?:SCAN|CONNECT)\b/,
        ),
      },
    ],
    severity: 'warning',
    overcomeBy: 'device-answers',
    title: 'Bluetooth is off, or {wallet} may not use it',
    causes: ['Bluetooth is switched off on the phone, or the app was denied the permission.'],
    advice:
      'Have the customer switch Bluetooth on and allow it for {wallet} in the phone’s settings (on Android: Nearby devices, or Location before Android 12).',
    customer: 'Please switch on Bluetooth, and allow {wallet} to use it in your phone’s settings.',
    help: HELP.bluetooth,
    example: { name: 'BluetoothRequired' },
  },
  {
    ...link,
    id: 'bluetooth-pairing-stale',
    match: [
      {
        text: anyOf(
          /Failed to encrypt the connection/,
          /\b(?:Encryption|Authentication) is insufficient/,
          /\bGATT_(?:INSUF(?:FICIENT)?_(?:AUTHENTICATION|ENCRYPTION)|AUTH_FAIL)\b/,
        ),
      },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'The phone and the device could not secure their Bluetooth link',
    causes: ['The saved pairing is stale on one side, or the pairing was never confirmed.'],
    advice:
      'Have the customer forget the Ledger in the phone’s Bluetooth settings, remove it in {wallet}, and pair again, confirming the code on both screens.',
    customer:
      'Please forget your Ledger in your phone’s Bluetooth settings, then pair it again from {wallet} and confirm the code on both screens.',
    help: HELP.bluetooth,
    example: { name: 'BleError', message: 'Encryption is insufficient.' },
  },
  {
    ...link,
    id: 'bluetooth-needs-location',
    match: [
      {
        text: anyOf(
          /Location [Ss]ervices (?:are )?disabled/,
          /Location Permission missing/,
          /Need ACCESS_(?:COARSE|FINE)_LOCATION.{0,40} permission to get scan results/,
        ),
      },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'Android will not scan for Bluetooth devices without Location',
    causes: [
      'Location is switched off, or {wallet} lacks the location permission, which Android ties to Bluetooth scans.',
    ],
    advice:
      'Have the customer switch Location on and give {wallet} the location permission (precise), then search for the device again.',
    customer:
      'Android only lets apps search for Bluetooth devices when Location is on. Please switch it on, allow it for {wallet}, and try again.',
    help: HELP.bluetooth,
    example: { name: 'HwTransportError', message: 'Location services are disabled. Origin: 601' },
  },
  {
    ...link,
    id: 'bluetooth-unsupported',
    match: [
      { name: ['BleNotSupported', 'BleTransportNotSupportedError'] },
      { text: anyOf(/BluetoothLE is unsupported/, /\bBLE not supported/) },
    ],
    severity: 'critical',
    overcomeBy: 'device-answers',
    title: 'The phone does not offer Bluetooth Low Energy',
    causes: ['Its hardware lacks it, or the system has disabled it.'],
    advice:
      'Have the customer restart the phone. If it remains, they need a USB cable (Android only), another phone or a computer.',
    customer:
      'This phone cannot connect to your Ledger over Bluetooth. Please restart it, or use another phone or a computer.',
    help: HELP.bluetooth,
    example: { name: 'BleNotSupported' },
  },
  {
    ...link,
    id: 'bluetooth-scan-failed',
    match: [
      {
        text: anyOf(
          /Undocumented scan throttle/,
          /Scan failed because (?:application registration|of an internal error|out of hardware)/,
        ),
      },
      {
        text: anyOf(/Cannot start scanning operation/, /BluetoothLE is (?:resetting|in unknown state)/),
        weak: true,
      },
    ],
    severity: 'warning',
    overcomeBy: 'device-answers',
    title: 'The phone could not start a Bluetooth scan',
    causes: ['Its Bluetooth was restarting or stuck, or Android paused scans after several in a row.'],
    advice:
      'Have the customer wait a minute, switch Bluetooth off and on, and search again. If it remains, have them restart the phone.',
    customer:
      'Please wait a minute, switch your phone’s Bluetooth off and on, and search for your device again.',
    help: HELP.bluetooth,
    example: { message: 'Cannot start scanning operation' },
  },
  {
    ...link,
    id: 'bluetooth-connect-failed',
    match: [
      { name: ['BleDeviceGattServerError'] },
      { name: ['CantOpenDevice'], text: /\bDevice (?:[\dA-Fa-f:-]{17,36}|\?) / },
      {
        text: anyOf(
          /\bGATT_(?:ERROR|INTERNAL_ERROR|CONN_FAIL_ESTABLISH|CONNECTION_TIMEOUT)\b/,
          /\b(?:GATT|BleGatt|Disconnected from ).{0,80}\bstatus[ =](?:133|129|62)\b/,
        ),
      },
      {
        text: /\bDevice (?:[\dA-Fa-f:-]{17,36}|\?) (?:connection failed|not found|is already connected)/,
        weak: true,
      },
    ],
    severity: 'warning',
    overcomeBy: 'device-answers',
    title: 'The phone could not establish a Bluetooth connection to the device',
    causes: [
      'The device was out of range, off or connected to another phone, or the phone’s Bluetooth was stuck. Android reports all of these as GATT error 133.',
    ],
    advice:
      'Have the customer bring the unlocked device close, switch the phone’s Bluetooth off and on, and restart both. If it remains, have them forget the Ledger in the Bluetooth settings and pair again.',
    customer:
      'Please unlock your device, keep it next to your phone, and switch the phone’s Bluetooth off and on. If that does not help, forget the Ledger in the Bluetooth settings and pair it again.',
    help: HELP.bluetooth,
    example: { name: 'BleDeviceGattServerError' },
  },
  {
    ...link,
    id: 'bluetooth-link-lost',
    match: [...BLUETOOTH_LOST],
    severity: 'warning',
    title: 'The Bluetooth connection to the device dropped',
    causes: [
      'The device went out of range, switched off or ran out of battery, or the phone suspended {wallet}.',
    ],
    advice:
      'Have the customer charge the device, keep it next to the phone with {wallet} on screen, and try again. If it repeats, have them pair again.',
    customer:
      'The Bluetooth connection dropped. Please charge your device, keep it next to your phone with {wallet} open, and try again.',
    help: HELP.bluetooth,
    example: { name: 'BleError', message: 'The connection has timed out unexpectedly.' },
  },
  {
    ...link,
    id: 'bluetooth-setup-failed',
    match: [
      { name: ['NoDeviceModelFoundError'] },
      {
        text: anyOf(
          /\b(?:Services|Characteristic) discovery failed for device/,
          /\bCharacteristic \S{1,40} (?:write|read|notify change) failed for device/,
          /\b(?:Services|Characteristics) not discovered for device/,
          /\bService \S{1,40} for device \S{1,40} not found/,
          /could not change MTU size/,
          /\b(?:write|notify) characteristic not found/,
          /No write characteristic found/,
          /\bUnknown MTU\b/,
        ),
        weak: true,
      },
      { name: ['TransportError'], text: /\bservice not found/ },
      { name: ['DeviceNotInitializedError'], text: /\bUnknown MTU\b/ },
    ],
    severity: 'warning',
    overcomeBy: 'device-answers',
    follows: [
      'rule:bluetooth-link-lost',
      'rule:bluetooth-pairing-stale',
      'rule:bluetooth-pairing-lost',
      'rule:bluetooth-pairing-failed',
    ],
    title: 'The Bluetooth link opened, but the phone could not talk to the device over it',
    causes: [
      'The phone may have kept out-of-date details of the device, as after a firmware update, or the link was too weak.',
    ],
    advice:
      'Have the customer update {wallet}, forget the Ledger in the phone’s Bluetooth settings, restart both, and pair again.',
    customer:
      'Please update {wallet}, forget your Ledger in your phone’s Bluetooth settings, restart both, and pair them again.',
    help: HELP.bluetooth,
    example: { name: 'NoDeviceModelFoundError' },
  },
  {
    ...link,
    id: 'bluetooth-failed',
    match: [{ name: ['BleError', 'UnknownBleError', 'HwTransportError'], weak: true }],
    severity: 'warning',
    overcomeBy: 'device-answers',
    vague: true,
    follows: ['hardware'],
    title: 'Bluetooth failed, and the log does not say why',
    causes: ['The phone’s Bluetooth gave an error with no known reason.'],
    advice:
      'Have the customer switch Bluetooth off and on, restart the device and try again. If it remains, have them pair again.',
    customer: 'Please switch your phone’s Bluetooth off and on, restart your device, and try again.',
    help: HELP.bluetooth,
    example: { name: 'BleError' },
  },
];
