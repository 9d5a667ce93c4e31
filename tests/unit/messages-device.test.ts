import { describe, expect, test } from 'vitest';
import { LogBuilder } from '../../scripts/fixtures/log-builder.ts';
import { logOf } from '../support/analyze.ts';
import { logFromExample } from '../support/examples.ts';
import { hasSamples, sampleJson } from '../support/samples.ts';

const log = () => new LogBuilder();
const faultsIn = (builder) =>
  logOf(builder)
    .findings.filter((finding) => finding.logIndexes.length > 0)
    .map((finding) => finding.kind);
const faultsFor = (example) => faultsIn(logFromExample(example));
const rows = (table) => Object.entries(table).flatMap(([kind, texts]) => texts.map((text) => [text, kind]));
const kitError = (error) => log().log('live-dmk-logger', 'failed', { level: 1, data: { error } });

const MAC = 'DE:F1:00:00:00:01';
const UUID = '13d63400-2c97-0004-0002-4c6564676572';
const dropped = (status) => `Disconnected from MAC='XX:XX:XX:XX:XX:XX' with status ${status}`;
const macOpen = 'hid_open_path: failed to open IOHIDDevice from mach entry:';

describe('a message with no class', () => {
  test.each(
    rows({
      'usb-permission': [
        'cannot open device with path /dev/hidraw3',
        "Failed to open a device with path '/dev/hidraw3': Permission denied",
        'LIBUSB_ERROR_ACCESS',
      ],
      'usb-held-elsewhere': [
        `${macOpen} (0xE00002C5) (iokit/common) exclusive access and device already open`,
        'Unable to claim interface.',
        'LIBUSB_ERROR_BUSY',
        'open_device: (0x00000020) The process cannot access the file because it is being used by another process.',
        "Failed to open a device with path '/dev/hidraw3': Device or resource busy",
      ],
      'usb-blocked-by-system': [
        `${macOpen} (0xE00002E2) (iokit/common) not permitted`,
        `${macOpen} (0xE00002C1) (iokit/common) privilege violation`,
        'open_device: (0x00000005) Access is denied.',
      ],
      'usb-permission-android': ['Permission denied by user for device'],
      'usb-driver': ['LIBUSB_ERROR_NOT_SUPPORTED', 'cannot initialize hidapi (hid_init failed)'],
      'usb-not-selected': [
        'Access denied to use Ledger device',
        'Must be handling a user gesture to show a permission request.',
        'No selected device',
        'No device selected.',
      ],
      'device-not-found': [
        'No Ledger device found (timeout)',
        'No HID devices found in the system.',
        'No HID devices with requested VID/PID found in the system.',
        'hid_open_path: device mach entry not found with the given path',
        '[TransportHidModule][connectDevice] Device not found',
        'No UsbDevice found',
      ],
      'cannot-open-device': [
        'cannot open device with path \\\\?\\hid#vid_2c97&pid_4011',
        'cannot open device with vendor id 0x2c97',
        'Failed to open the device.',
        `${macOpen} (0xE00002BC) (iokit/common) general error`,
      ],
      'device-disconnected': [
        'Cannot write to hid device',
        'Cannot write to HID device',
        'Cannot write to closed device',
        'Cannot access closed device',
        'could not read from HID device',
        'could not read data from device',
        'IOHIDDeviceSetReport failed: (0xE00002ED) (iokit/common) device not responding',
        'hid_read_timeout: device disconnected',
        'hid_write/GetOverlappedResult: (0x0000001F)',
        'WriteFile: (0x0000048F) The device is not connected.',
        'ReadFile: (0x0000001F) A device attached to the system is not functioning.',
        'Failed to write the report.',
        'The device was closed unexpectedly.',
        'The device was disconnected.',
        'The device must be opened first.',
        'A transfer error has occurred.',
        'LIBUSB_ERROR_NO_DEVICE',
        'LIBUSB_ERROR_IO',
        'LIBUSB_ERROR_PIPE',
        'LIBUSB_TRANSFER_NO_DEVICE',
        'LIBUSB_TRANSFER_ERROR',
        'LIBUSB_TRANSFER_STALL',
        "No device opened for the id '3'",
      ],
      'device-busy': [
        'An action was already pending on the Ledger device. Please deny or reconnect.',
        'Ledger Device is busy (lock getAddress)',
        'An operation that changes the device state is in progress.',
      ],
      'device-unresponsive': ['LIBUSB_ERROR_TIMEOUT', 'LIBUSB_TRANSFER_TIMED_OUT'],
      'transport-not-supported': ['WebHID not supported', 'navigator.hid is not supported'],
      'bluetooth-pairing-lost': ['Peer removed pairing information'],
      'bluetooth-pairing-failed': [dropped('22 (GATT_CONN_TERMINATE_LOCAL_HOST)')],
      'bluetooth-pairing-stale': [
        'Failed to encrypt the connection, the connection has timed out unexpectedly.',
        'Encryption is insufficient.',
        'Authentication is insufficient.',
        dropped('5 (GATT_INSUF_AUTHENTICATION)'),
        dropped('15 (GATT_INSUF_ENCRYPTION)'),
        dropped('137 (GATT_AUTH_FAIL)'),
      ],
      'bluetooth-unavailable': [
        'BluetoothLE is powered off',
        'Bluetooth disabled (code 1)',
        'Device is not authorized to use BluetoothLE',
        'Need android.permission.BLUETOOTH_SCAN permission',
        'Need android.permission.BLUETOOTH_CONNECT permission',
      ],
      'bluetooth-needs-location': [
        'Location services are disabled',
        'Location Services disabled (code 4)',
        'Location Permission missing (code 3)',
        'Need ACCESS_COARSE_LOCATION or ACCESS_FINE_LOCATION permission to get scan results',
      ],
      'bluetooth-unsupported': ['BluetoothLE is unsupported on this device', 'BLE not supported'],
      'bluetooth-scan-failed': [
        'Undocumented scan throttle (code 2147483646)',
        'Scan failed because application registration failed (code 6)',
        'Scan failed because of an internal error (code 7)',
        'Scan failed because out of hardware resources (code 9)',
        'Cannot start scanning operation',
        'BluetoothLE is resetting',
        'BluetoothLE is in unknown state',
      ],
      'bluetooth-connect-failed': [
        dropped('133 (GATT_ERROR)'),
        dropped('129 (GATT_INTERNAL_ERROR)'),
        dropped('62 (GATT_CONN_FAIL_ESTABLISH)'),
        dropped('147 (GATT_CONNECTION_TIMEOUT)'),
        `BleGattException{macAddress=${MAC}, status=133 (85)}`,
        `Device ${MAC} connection failed`,
        `Device ${UUID} not found`,
        `Device ${MAC} is already connected`,
      ],
      'bluetooth-link-lost': [
        'The connection has timed out unexpectedly.',
        'The specified device has disconnected from us.',
        'The specified device is not connected.',
        dropped('8 (GATT_INSUF_AUTHORIZATION)'),
        dropped('19 (GATT_CONN_TERMINATE_PEER_USER)'),
        dropped('34 (GATT_CONN_LMP_TIMEOUT)'),
        'GATT_CONN_TIMEOUT',
        `Device ${MAC} was disconnected`,
        `Device ${UUID} is not connected`,
      ],
      'bluetooth-setup-failed': [
        `Services discovery failed for device ${MAC}`,
        `Characteristic discovery failed for device ${MAC} and service ${UUID}`,
        ...['write', 'read', 'notify change'].map(
          (step) => `Characteristic ${UUID} ${step} failed for device ${MAC}`,
        ),
        `Services not discovered for device ${MAC}`,
        `Characteristics not discovered for device ${MAC}`,
        `Service ${UUID} for device ${MAC} not found`,
        `Device ${MAC} could not change MTU size`,
        'write characteristic not found',
        'notify characteristic not found',
        'No write characteristic found',
        'Unknown MTU',
      ],
      'device-locked': ['Invalid status 5515', 'Ledger device: UNKNOWN_ERROR (0x6b0c)'],
      'declined-on-device': ['Invalid status 6985'],
      'not-on-dashboard': ['Invalid status 6e00'],
      'device-storage-full': ['Invalid status 6a84'],
      'device-app-already-installed': ['Invalid status 6a80'],
      'secure-channel-stopped': ['Invalid status 6484'],
      'wrong-app-open': ['App does not seem to be open', 'Ledger device: UNKNOWN_ERROR (0x650f)'],
      'device-app-not-in-catalogue': [
        'App to install not found in manager API',
        'App to uninstall not found in manager API',
      ],
      'nano-s-not-supported': ['Ledger Nano S does not support this feature'],
      'firmware-too-old': ['Firmware is not the latest version', 'Application Solana needs latest firmware'],
      'blind-signing-off': [
        'Please enable Blind signing or Contract data in the Ethereum app Settings',
        'Please enable Contract data on the Ethereum app Settings',
        'Missing a parameter. Try enabling blind signature in the app',
      ],
      'hash-signing-off': ['Hash signing not allowed. Have you enabled it in the app settings?'],
      'transaction-too-large-for-device': ['The provided data is too large for the device to process'],
      'device-answer-unexpected': [
        'getAppAndVersion: format not supported',
        'invalid listApps length data',
        'unknown listApps format',
      ],
    }),
  )('%s is %s', (message, kind) => expect(faultsFor({ message })).toEqual([kind]));

  test.each([
    'I/O error',
    'Invalid tag',
    'Invalid sequence',
    'Method not supported',
    'Unexpected value',
    'Transaction is too big',
    'service not found',
    'invalid literal for int() with base 10',
    'Invalid status 69850',
    'job ended with status 133',
    'Device list not found',
    'Failed to write the report to the archive',
    'unknown hash 0x6a84ff6985',
  ])('%s is not laid at the device’s door', (message) => {
    const { findings } = logOf(logFromExample({ message }));
    expect(findings.filter((finding) => finding.category === 'hardware')).toEqual([]);
  });

  test.each(
    rows({
      'device-disconnected': ['I/O error', 'Device disconnected', 'Device is disconnected'],
      'frames-garbled': ['Invalid channel', 'Invalid tag', 'Invalid sequence'],
      'not-on-dashboard': ['invalid literal for int() with base 16'],
    }),
  )('in device traffic, %s is %s', (message, kind) =>
    expect(faultsIn(kitError({ message }))).toEqual([kind]),
  );
});

test.each([
  ['TransportError', 'Invalid channel', 'frames-garbled'],
  ['TransportError', 'BLE: received too much data', 'frames-garbled'],
  ['TransportError', 'service not found', 'bluetooth-setup-failed'],
  ['CantOpenDevice', 'No device found', 'device-not-found'],
  ['NetworkError', 'Unable to claim interface.', 'usb-held-elsewhere'],
  ['DeviceNotInitializedError', 'Unknown MTU', 'bluetooth-setup-failed'],
  ['PairingFailed', `Device ${MAC} was disconnected`, 'bluetooth-pairing-failed'],
])('%s saying %s is %s', (name, message, kind) => expect(faultsFor({ name, message })).toEqual([kind]));

test('WebHID failing to open on Linux points at the udev rules', () => {
  const builder = log().analytics('track App Starts', { osType: 'Linux', osVersion: '6.8.0' });
  expect(faultsIn(builder.thrown('NotAllowedError', 'Failed to open the device.'))).toEqual([
    'usb-permission',
  ]);
});

test.each(
  rows({
    'device-app-too-old': [
      'Spec version not supported',
      'Txn version not supported',
      'Method not supported',
      'Unexpected module index',
      'Call nesting not supported',
      'Unexpected version',
    ],
    'transaction-too-large-for-device': [
      'JSON. Too many tokens',
      'NOMEM: JSON string contains too many tokens',
      'Transaction is too big',
      'Max nested calls reached',
    ],
    'transaction-unreadable': [
      ...['buffer end', 'value', 'characters', 'field', 'duplicated field', 'unparsed bytes', 'CBOR EOF'].map(
        (what) => `Unexpected ${what}`,
      ),
      'Value out of range',
      'Value too many bytes',
      'Value cannot be printed',
      'JSON Missing memo',
      'JSON Contains whitespace in the corpus',
      'JSON Dictionaries are not sorted',
      'JSON string is not complete',
      'No more data',
      'Unrecognized error code',
    ],
    'chain-metadata-mismatch': ['wrong metadata digest'],
    'blind-signing-off': ['Blind signing mode required'],
    'expert-mode-off': ['Expert mode required'],
    'swap-differs-from-approved': [
      ...['chain id', 'destination address', 'amount', 'memo', 'fee', 'type', 'source coins'].map(
        (what) => `Swap wrong ${what}`,
      ),
      'Swap memo not present',
      'Swap unexpected field',
      'Swap unexpected number of items',
    ],
  }),
)('an app that answers %s means %s', (message, kind) =>
  expect(faultsFor({ statusWord: '6984', app: 'Filecoin', message })).toEqual([kind]),
);

describe('a status word is read in context', () => {
  const install = { app: 'BOLOS', command: 'secure-channel', during: 'app-install' };
  const update = { ...install, during: 'firmware-update' };
  const signing = (app) => ({ app, during: 'send' });
  const exchange = { app: 'Exchange', during: 'swap' };
  const cells = [
    ['6985 5501', signing('Bitcoin'), 'declined-on-device'],
    ['6985 5501', install, 'app-install-declined'],
    ['6985 5501', { ...install, command: 'open-app' }, 'declined-on-device'],
    ['6985 5501 6a85 5102', update, 'firmware-update-declined'],
    ...['Polkadot', 'Cosmos', 'Algorand'].map((app) => ['6986', signing(app), 'declined-on-device']),
    ['6986', signing('Bitcoin'), 'unrecognized'],
    ['6a80', signing('Ethereum'), 'blind-signing-off'],
    ['6a80', install, 'device-app-already-installed'],
    ['6a80', signing('Solana'), 'device-rejected-data'],
    ['6a82', signing('Bitcoin'), 'bitcoin-request-unsupported'],
    ['6a82', exchange, 'exchange-app-other-swap'],
    ['6a82', signing('Solana'), 'solana-message-invalid'],
    ['6a83', exchange, 'swap-wrong-account'],
    ['6a83', install, 'device-app-dependency'],
    ['6a84 6a85 5102', install, 'device-storage-full'],
    ['6a84', update, 'firmware-no-room'],
    ['6a84', exchange, 'swap-declined'],
    ['6a84', signing('Ethereum'), 'transaction-too-large-for-device'],
    ['6a85', exchange, 'exchange-app-internal'],
    ['6982', { app: 'BOLOS' }, 'device-locked'],
    ['6982', signing('Ethereum'), 'declined-on-device'],
    ['6982', signing('Solana'), 'device-out-of-step'],
    ['6984 6807', { command: 'open-app' }, 'device-app-missing'],
    ['6984', signing('Ethereum'), 'ethereum-plugin-missing'],
    ['6984', signing('Polkadot'), 'transaction-unreadable'],
    ['6984', signing('Cosmos'), 'expert-mode-off'],
    ['6808', signing('Solana'), 'blind-signing-off'],
    ['6c66', signing('Stellar'), 'hash-signing-off'],
    ['6d00 6e00 6d02', signing('Bitcoin'), 'wrong-app-open'],
    ['6d00 6e00 6d02', signing('BOLOS'), 'wrong-app-open'],
    ['6e01', { command: 'get-app' }, 'unexpected-bootloader'],
    ['6e01', { command: 'get-app', during: 'firmware-update', thenDeviceAnswers: true }, 'routine-probe'],
    ...['get-version', 'open-app', 'list-apps', 'secure-channel'].map((command) => [
      '6e01',
      { command },
      'not-on-dashboard',
    ]),
    ['6e01', exchange, 'exchange-app-bad-command'],
    ['6b00', signing('Ethereum'), 'device-app-too-old'],
    ['b007', { app: 'Ledger Sync' }, 'ledger-sync-other-phrase'],
    ['b007', signing('Bitcoin'), 'device-out-of-step'],
    ['6a8c', signing('Tron'), 'tron-sign-by-hash-off'],
    ['6a8c', exchange, 'exchange-app-coin-app-missing'],
  ];

  test.each(cells.flatMap(([words, context, kind]) => words.split(' ').map((word) => [word, context, kind])))(
    '%s with %j is %s',
    (statusWord, context, kind) => expect(faultsFor({ statusWord, ...context })).toEqual([kind]),
  );
});

describe('a fault and the class it is mapped to are one finding', () => {
  test.each([
    [{ statusWord: '5501', during: 'app-install' }, 'ManagerNotEnoughSpace', 'app-install-declined'],
    [{ statusWord: '6a80', app: 'Ethereum' }, 'EthAppPleaseEnableContractData', 'blind-signing-off'],
    [
      { statusWord: '6984', app: 'Cosmos', message: 'JSON. Too many tokens' },
      'ExpertModeRequired',
      'transaction-too-large-for-device',
    ],
    [{ statusWord: '6faa' }, 'DeviceHalted', 'device-halted'],
    [{ statusWord: '5501' }, 'ImageLoadRefusedOnDevice', 'declined-on-device'],
    [{ message: dropped('133 (GATT_ERROR)') }, 'DisconnectedDevice', 'bluetooth-connect-failed'],
    [{ name: 'BleError' }, 'PeerRemovedPairing', 'bluetooth-pairing-lost'],
  ])('%j, then %s', (example, name, kind) =>
    expect(faultsIn(logFromExample(example).thrown(name))).toEqual([kind]),
  );
});

describe.each(['Cannot write to hid device', 'I/O error', `Device ${MAC} was disconnected`])(
  'a link lost with %s',
  (message) => {
    const lose = (builder) => builder.log('hw', 'Job error', { error: { message } });

    test('is routine as an app opens', () =>
      expect(faultsIn(lose(log().openApp('Solana')).appIs('Solana'))).toEqual(['routine-app-switch']));

    test('interrupts a firmware update', () =>
      expect(faultsIn(lose(log().log('hw', 'firmwareUpdate-prepare')))).toEqual([
        'firmware-update-interrupted',
      ]));
  },
);

test.skipIf(!hasSamples)('every kit tag is recognised in the kit’s own entries', () => {
  const { dmkTags } = sampleJson('../vectors/ledger-errors.json', { dmkTags: [] });
  expect(dmkTags.filter(({ tag }) => faultsIn(kitError({ _tag: tag })).includes('unrecognized'))).toEqual([]);
});
