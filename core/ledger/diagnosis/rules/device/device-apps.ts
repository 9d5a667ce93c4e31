import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { isInstalling, onDashboard, relayed } from './matchers.ts';

const apps = { category: 'hardware', workflow: 'app-and-updates' } as const;

export const DEVICE_APP_RULES: readonly Rule[] = [
  {
    ...apps,
    id: 'device-app-missing',
    match: [
      { name: ['app-not-installed'] },
      { statusWord: ['6807'] },
      { statusWord: ['6984'], command: 'open-app' },
      { statusWord: ['6984'], app: ['BOLOS'] },
    ],
    severity: 'warning',
    overcomeBy: 'app-opens',
    title: '{app} is not installed on the device',
    causes: ['It was never installed, or was removed to make room or by a firmware update.'],
    advice: 'Have the customer install {app} from My Ledger in {wallet}, then try again.',
    customer: 'Please install {app} from My Ledger in {wallet}, and then try again.',
    help: HELP.deviceApps,
    example: { statusWord: '6807', command: 'open-app' },
  },
  {
    ...apps,
    id: 'device-app-too-old',
    match: [
      { name: ['UpdateYourApp', 'FirmwareOrAppUpdateRequired', 'OutdatedApp', 'ConcordiumAppOutdatedError'] },
      { text: /(?:Txn|Spec) version not supported/i },
      {
        statusWord: ['6984'],
        text: /Method not supported|Unexpected module index|Call nesting not supported|Unexpected version/,
      },
      { statusWord: ['6501', '6502'], app: ['Ethereum'] },
      { statusWord: ['6b00'] },
    ],
    severity: 'critical',
    title: '{app} is too old for this request',
    causes: ['The network or {wallet} has moved on since this version was installed.'],
    advice:
      'Have the customer update the app in My Ledger, and the firmware first if no newer app is offered.',
    customer:
      'Please open My Ledger in {wallet}, install the updates it offers, and try again. Updating does not affect your funds.',
    help: HELP.deviceApps,
    example: { statusWord: '6984', app: 'Polkadot', message: 'Spec version not supported' },
  },
  {
    ...apps,
    id: 'wrong-app-open',
    match: [
      { name: ['WrongAppForCurrency', 'BtcUnmatchedApp'] },
      { statusWord: ['6d00', '6e00', '6d02', '6e01', '6511', '650f', '6700'] },
      { text: /App does not seem to be open/ },
    ],
    severity: 'warning',
    title: 'The device did not understand the command',
    causes: ['Another app or the home screen was open, or the right app is too old.'],
    advice:
      'Have the customer open the app for this coin on the device and try again. If it was open, have them update it in My Ledger.',
    customer:
      'Please open the app for this coin on your device and try again. If it is already open, update it from My Ledger first.',
    help: HELP.deviceApps,
    example: { statusWord: '6e00', app: 'Bitcoin' },
  },
  {
    ...apps,
    id: 'device-storage-full',
    match: [
      { name: ['ManagerNotEnoughSpace', 'OutOfMemoryDAError'] },
      { statusWord: ['6a84', '6a85', '5102', '5103'], during: ['app-install'] },
      { statusWord: ['5102', '5103'] },
      onDashboard('6a84', '6a85'),
      relayed('6a84', '6a85', '5102', '5103'),
    ],
    severity: 'warning',
    follows: ['rule:app-install-declined'],
    title: 'The device has no room for the app',
    causes: ['Its storage is taken up by other apps.'],
    advice:
      'Have the customer uninstall apps they are not using, in My Ledger, and install again. This does not affect accounts or funds.',
    customer:
      'Your device is out of space. Please uninstall an app you are not using; this does not affect your funds, and you can reinstall it at any time.',
    help: HELP.deviceApps,
    example: { statusWord: '6a84', command: 'secure-channel', during: 'app-install' },
  },
  {
    ...apps,
    id: 'app-install-declined',
    match: [{ statusWord: ['6985', '5501'], when: isInstalling }],
    severity: 'warning',
    title: 'The device refused the app install: it was declined, or there is no room',
    causes: [
      'This status normally means that the prompt on the device was declined, but {wallet} reports it as not enough storage space.',
    ],
    advice:
      'Ask whether the customer declined a prompt. Have them install again and allow it on the device; if it still fails, have them uninstall unused apps to free up space.',
    customer:
      'Please install the app again and approve the request on your device. If it still fails, uninstall an app you are not using; this does not affect your funds.',
    help: HELP.deviceApps,
    example: { statusWord: '5501', command: 'secure-channel', during: 'app-install' },
  },
  {
    ...apps,
    id: 'device-app-already-installed',
    match: [
      { name: ['ManagerAppAlreadyInstalled', 'AppAlreadyInstalledDAError'] },
      { statusWord: ['6a80'], when: isInstalling },
      onDashboard('6a81', '6a8e', '6a8f'),
      relayed('6a80', '6a81', '6a8e', '6a8f'),
    ],
    severity: 'warning',
    title: 'The app is already installed on the device',
    causes: ['The list in My Ledger was out of date, or another version of the app is in the way.'],
    advice:
      'Have the customer reopen My Ledger. If the app does not work, have them uninstall it and install it again.',
    customer:
      'This app is already on your device. If it does not work, please uninstall and reinstall it from My Ledger; this does not affect your funds.',
    help: HELP.deviceApps,
    example: { name: 'ManagerAppAlreadyInstalled' },
  },
  {
    ...apps,
    id: 'device-app-dependency',
    match: [
      { name: ['ManagerAppDepInstallRequired', 'ManagerAppRelyOnBTC'] },
      { statusWord: ['6a83', '6811'], when: isInstalling },
    ],
    severity: 'warning',
    title: 'The app depends on another app that is missing or outdated',
    causes: ['Many apps need the latest Bitcoin or Ethereum app to be installed first.'],
    advice:
      'Have the customer install or update the app it depends on, usually Bitcoin or Ethereum, and then install this one.',
    customer:
      'This app needs another one first. Please install or update the Bitcoin or Ethereum app in My Ledger, as it suggests, and try again.',
    help: HELP.deviceApps,
    example: { name: 'ManagerAppDepInstallRequired' },
  },
  {
    ...apps,
    id: 'device-app-still-needed',
    match: [{ name: ['ManagerAppDepUninstallRequired', 'ManagerUninstallBTCDep'] }],
    severity: 'warning',
    title: 'The app cannot be uninstalled while other apps depend on it',
    causes: ['Other installed apps rely on it, as many do on Bitcoin or Ethereum.'],
    advice: 'Have the customer uninstall the dependent apps first, and this one last.',
    customer:
      'Other apps on your device need this one. Please uninstall those first; this does not affect your funds.',
    help: HELP.deviceApps,
    example: { name: 'ManagerAppDepUninstallRequired' },
  },
  {
    ...apps,
    id: 'device-app-not-in-catalogue',
    match: [{ name: ['NoSuchAppOnProvider'] }, { text: /App to (?:un)?install not found in manager API/ }],
    severity: 'critical',
    follows: ['rule:model-unsupported'],
    title: 'The catalogue does not offer {app} for this device',
    causes: [
      'The firmware may be too old, the app may not exist for this model (often the Nano S), or the experimental “My Ledger provider” setting is on.',
    ],
    advice:
      'Have the customer update the firmware and check that “My Ledger provider” is off under Settings > Experimental features. Then check that the app supports their model.',
    customer:
      'This app is not on offer for your device as it stands. Please install any update that My Ledger offers and try again, and tell us which model you have.',
    help: HELP.deviceApps,
    example: { name: 'NoSuchAppOnProvider' },
  },
  {
    ...apps,
    id: 'model-unsupported',
    match: [{ name: ['UnsupportedFeatureError', 'UnsupportedApplicationDAError'] }],
    severity: 'critical',
    title: 'The app or feature is not available on this device model',
    causes: ['It was not made for this model, so an update will not add it.'],
    advice:
      'Confirm the customer’s model and check which models support the app. A newer one restored from the same recovery phrase gives the same accounts.',
    customer:
      'This feature is not available on your model of Ledger. Please tell us which model you have, and we will go through the options.',
    example: { name: 'UnsupportedFeatureError' },
  },
  {
    ...apps,
    id: 'nano-s-not-supported',
    match: [
      { name: ['NanoSNotSupported', 'EthAppNftNotSupported'] },
      { text: /Nano S does not support this feature/ },
    ],
    severity: 'critical',
    title: 'The Nano S does not support this feature',
    causes: ['This model has too little memory for newer apps and features, such as sending NFTs.'],
    advice:
      'Explain that the Nano S cannot do this, and that no update will change it. A newer model restored from the same recovery phrase, typed only on the device, gives the same accounts.',
    customer:
      'The Ledger Nano S cannot use this feature. A newer Ledger can, and gives you the same accounts once you restore it from your recovery phrase, on the device itself.',
    help: HELP.nanoSLimitations,
    example: { name: 'NanoSNotSupported' },
  },
  {
    ...apps,
    id: 'address-check-unsupported',
    match: [{ name: ['DeviceAppVerifyNotSupported'] }],
    severity: 'critical',
    follows: ['rule:device-app-too-old'],
    title: '{app} is too old to show an address for checking',
    causes: ['This version cannot display the receiving address on the device.'],
    advice:
      'Have the customer update the app in My Ledger, and verify the address on the device before they use it.',
    customer:
      'Please update the app from My Ledger, then check the address on your device before you share it.',
    help: HELP.deviceApps,
    example: { name: 'DeviceAppVerifyNotSupported' },
  },
  {
    ...apps,
    id: 'app-backup-failed',
    match: [
      {
        name: [
          'BackupAppDataError',
          'RestoreAppDataError',
          'DeleteAppDataError',
          'InvalidBackupHeader',
          'InvalidBackupLength',
          'InvalidBackupState',
          'InvalidRestoreState',
          'InvalidChunkLength',
          'InvalidContext',
          'AppNotFound',
          'InvalidAppNameLength',
          'GenerateAesKeyFailed',
          'InternalCryptoOperationFailed',
          'InternalComputeAesCmacFailed',
          'EncryptAppStorageFailed',
        ],
      },
      { statusWord: ['5123', '5419', '541a', '541b', '541c', '6642', '6643', '6733', '6734', '684a'] },
    ],
    severity: 'warning',
    title: 'A device app’s settings could not be backed up or restored',
    causes: [
      '{wallet} saves an app’s settings around an update, and that step failed. Keys and funds are not part of this backup.',
    ],
    advice:
      'Have the customer reinstall the app from My Ledger if it is missing, and set its options again by hand.',
    customer:
      'The settings of an app on your device could not be carried over, which does not affect your funds. Please reinstall the app if needed, and check its settings.',
    help: HELP.deviceApps,
    example: { name: 'BackupAppDataError' },
  },
];
