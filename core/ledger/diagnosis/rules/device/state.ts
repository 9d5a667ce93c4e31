import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { isDeviceSignal } from '../../signal.ts';
import { relayed } from './matchers.ts';

const link = { category: 'hardware', workflow: 'connection' } as const;
const DASHBOARD_COMMANDS = ['get-version', 'open-app', 'list-apps', 'secure-channel'] as const;

export const STATE_RULES: readonly Rule[] = [
  {
    id: 'device-locked',
    match: [
      {
        name: [
          'LockedDeviceError',
          'DeviceLockedError',
          'ManagerDeviceLocked',
          'lockedDevice',
          'Device locked',
        ],
      },
      { statusWord: ['5515', '6982', '5303', '6b0c'] },
      relayed('5515', '6982', '5303'),
    ],
    severity: 'warning',
    category: 'hardware',
    workflow: 'connection',
    overcomeBy: 'device-answers',
    title: 'The device was locked',
    causes: ['The PIN had not been entered, or the device had locked itself after a while.'],
    advice: 'Have the customer unlock the device with their PIN and try again. Never ask for the PIN.',
    customer: 'Your device was locked. Please enter your PIN on the device itself, and try again.',
    example: { statusWord: '5515', command: 'get-app' },
  },
  {
    id: 'declined-on-device',
    match: [
      {
        name: [
          'UserRefusedOnDevice',
          'TransactionRefusedOnDevice',
          'UserRefusedAddress',
          'UserRefusedAllowManager',
          'RefusedByUserDAError',
          'ActionRefusedError',
          'StellarUserRefusedError',
          'Secure Channel denied',
        ],
      },
      { statusWord: ['6985', '5501'] },
      { statusWord: ['6986'], app: ['Polkadot', 'Cosmos', 'Algorand'] },
      // Unconfirmed: these apps share the Polkadot app’s library, and so should share its code.
      { statusWord: ['6986'], app: ['Kusama', 'Filecoin', 'InternetComputer', 'Casper', 'Stacks'] },
      relayed('6985', '5501'),
      { statusWord: ['6982'], app: ['Ethereum'] },
    ],
    severity: 'info',
    category: 'hardware',
    workflow: 'activity',
    follows: ['rule:app-install-declined'],
    title: 'The request was declined on the device',
    causes: [
      'Reject was chosen on the device’s screen. That is a choice, not a fault, and nothing was signed.',
    ],
    advice:
      'Ask whether the customer meant to decline. If not, have them try again and approve only if the details on the device are the ones they expect.',
    customer:
      'The request was declined on your device, so nothing was signed. If you want to go ahead, please try again and check the details on the device before you approve.',
    example: { statusWord: '6985', app: 'Ethereum', during: 'send' },
  },
  {
    id: 'wrong-device',
    match: [{ name: ['WrongDeviceForAccount', 'Wrong device association'] }],
    severity: 'critical',
    category: 'software',
    workflow: 'activity',
    title: 'The account does not belong to the connected device',
    causes: [
      'The device holds another recovery phrase or passphrase than the one the account was made with.',
    ],
    advice:
      'Ask whether the customer has a second device, uses a passphrase, or has reset this one. Do not suggest a reset until they confirm that they have every recovery phrase; never ask for one.',
    customer:
      'This account was set up with another recovery phrase or passphrase than the one on the connected device. Do you have a second device, or use a passphrase? Please never share either with anyone, including us.',
    help: HELP.wrongDevice,
    example: { name: 'WrongDeviceForAccount' },
  },
  {
    id: 'device-not-set-up',
    match: [
      { name: ['DeviceNotOnboarded', 'DeviceNotOnboardedError'] },
      { statusWord: ['6d06', '6d07', '6611'] },
    ],
    severity: 'warning',
    category: 'hardware',
    workflow: 'connection',
    title: 'The device has not been set up',
    causes: ['It is new, or it was reset, which also happens after three wrong PINs.'],
    advice:
      'If the customer had accounts on it, they need to restore it from their recovery phrase, typed only on the device. Otherwise have them finish the set-up.',
    customer:
      'Your device is not set up yet. If you used it before, restore it by entering your recovery phrase on the device itself, and nowhere else.',
    example: { statusWord: '6d07', command: 'get-version' },
  },
  {
    id: 'not-on-dashboard',
    match: [
      { name: ['DeviceOnDashboardExpected'] },
      { statusWord: ['6d01'] },
      ...DASHBOARD_COMMANDS.map((command) => ({ statusWord: ['6e00', '6d00', '6e01'], command })),
      relayed('6e00', '6d00', '6e01', '6d01'),
      // How Ledger’s server fails on an app’s answer.
      {
        text: /^invalid literal\b/,
        when: (signal) => isDeviceSignal(signal) || signal.names.includes('DeviceSocketFail'),
      },
    ],
    severity: 'warning',
    category: 'hardware',
    workflow: 'connection',
    title: 'An app was open on the device when its home screen was needed',
    causes: ['My Ledger and updates work only from the device’s home screen.'],
    advice: 'Have the customer quit the app on the device and try again.',
    customer:
      'Please quit the app that is open on your device, so that it shows its home screen, and try again.',
    example: { name: 'DeviceOnDashboardExpected' },
  },
  {
    id: 'genuine-check-failed',
    match: [{ name: ['GenuineCheckFailed'] }],
    severity: 'warning',
    category: 'hardware',
    workflow: 'connection',
    vague: true,
    follows: ['server', 'hardware'],
    title: 'The genuine check did not finish',
    causes: ['It was interrupted, most often by the network. That does not mean the device is fake.'],
    advice: 'Have the customer run it again on another network, with any VPN off.',
    customer:
      'The genuine check was interrupted before it gave a result. Please try it again on another network, with any VPN switched off.',
    help: HELP.genuineCheck,
    example: { name: 'GenuineCheckFailed' },
  },
  {
    ...link,
    id: 'device-not-genuine',
    match: [{ name: ['DeviceNotGenuine'] }],
    severity: 'critical',
    overcomeBy: 'nothing',
    title: 'The device failed the genuine check',
    causes: [
      'Ledger’s server could not confirm that Ledger made it. It may be counterfeit or tampered with.',
    ],
    advice:
      'Tell the customer not to use the device or enter a recovery phrase on it. Ask where it was bought, and escalate at once. If it already guards funds, they should move them to a new recovery phrase on a trusted device.',
    customer:
      'We could not confirm that this device is genuine. Please do not use it, send funds to it or enter a recovery phrase on it, and tell us where you bought it.',
    help: HELP.genuineCheck,
    example: { name: 'DeviceNotGenuine' },
  },
  {
    ...link,
    id: 'device-already-set-up',
    match: [{ name: ['DeviceAlreadySetup', 'DeviceOnboarded'] }],
    severity: 'warning',
    title: 'The device already holds a recovery phrase',
    causes: [
      'A step for new devices was started on one that is set up. If it arrived that way, someone else may know its phrase, which is a known scam.',
    ],
    advice:
      'Ask whether the customer set it up themselves. If so, they can connect it as an existing device. If it came with a PIN or a written phrase, tell them not to use it, and escalate.',
    customer:
      'This device is already set up. If you did not do that yourself, or it came with a PIN or a list of words, please do not send funds to it, and let us know.',
    example: { name: 'DeviceAlreadySetup' },
  },
  {
    ...link,
    id: 'pin-not-set',
    match: [{ name: ['PinNotSet', 'PinNotSetError'] }, { statusWord: ['5502'] }],
    severity: 'warning',
    title: 'The device has no PIN yet',
    causes: ['Its set-up was not finished, so it cannot approve requests.'],
    advice:
      'Have the customer finish the set-up and choose a PIN on the device. If they had accounts on it, they restore from their recovery phrase, typed only on the device.',
    customer:
      'Please finish setting up your device and choose a PIN on it. Never share the PIN with anyone, including us.',
    example: { name: 'PinNotSet' },
  },
  {
    ...link,
    id: 'wrong-pin',
    // Unconfirmed: Ledger lists only 63c0; by the smart card standard the last digit counts tries left.
    match: [{ statusWord: ['63c0', '63c1', '63c2'] }],
    severity: 'warning',
    title: 'The device reported a wrong PIN',
    causes: ['It counts failed attempts, and erases itself after the third in a row.'],
    advice:
      'Check that the customer has their recovery phrase (never ask for it). They should not guess the PIN again until they are sure of that.',
    customer:
      'Your device reported a wrong PIN. Three in a row erase it, so please make sure that you have your recovery phrase before you try again, and never share either.',
    help: HELP.lostPinRecoveryPhrase,
    example: { statusWord: '63c0' },
  },
  {
    ...link,
    id: 'recovery-mode',
    match: [{ statusWord: ['662f'] }],
    severity: 'warning',
    title: 'The device is in recovery mode',
    causes: ['It was started from its boot menu, and refuses some requests until it is restarted.'],
    advice: 'Have the customer restart the device without holding a button, unlock it and try again.',
    customer: 'Please restart your device without holding any button, unlock it, and try again.',
    example: { statusWord: '662f' },
  },
  {
    ...link,
    id: 'device-halted',
    match: [{ name: ['DeviceHalted'] }, { statusWord: ['6faa', '6f04'] }],
    severity: 'warning',
    title: 'The device or its app has stopped and needs a restart',
    causes: ['The app halted after an error, or after the device locked while it was open.'],
    advice:
      'Have the customer restart the device, unlock it and reopen the app. If it repeats, have them update the firmware and the app.',
    customer: 'Please restart your device, unlock it, open the app again and retry.',
    example: { name: 'DeviceHalted' },
  },
  {
    ...link,
    id: 'device-on-dashboard',
    // Unconfirmed: current code throws neither, so the meaning is read from the names.
    match: [{ name: ['DeviceOnDashboardUnexpected', 'DeviceShouldStayInApp'] }],
    severity: 'warning',
    title: 'The device left the app while it was still needed',
    causes: ['The app was closed or never opened, so the device was on its home screen.'],
    advice: 'Have the customer open the app for this coin and keep it open until {wallet} has finished.',
    customer:
      'Please open the app for this coin on your device, and keep it open until {wallet} has finished.',
    example: { name: 'DeviceOnDashboardUnexpected' },
  },
  {
    ...link,
    id: 'set-up-state-unreadable',
    match: [{ name: ['DeviceExtractOnboardingStateError', 'DeviceOnboardingStatePollingError'] }],
    severity: 'warning',
    follows: ['hardware'],
    title: '{wallet} could not follow the device’s set-up',
    causes: ['The link dropped, or the firmware reported a step that this version does not know.'],
    advice:
      'Have the customer update {wallet} and reconnect. They can also finish the set-up on the device alone and connect it afterwards.',
    customer:
      'Please update {wallet} and reconnect your device. You can also finish the set-up on the device itself first.',
    example: { name: 'DeviceExtractOnboardingStateError' },
  },
  {
    ...link,
    id: 'battery-unreadable',
    match: [{ name: ['InvalidBatteryDataError', 'InvalidBatteryStatusTypeError'] }],
    severity: 'warning',
    title: 'The device’s battery status could not be read',
    causes: ['It gave an answer that {wallet} did not expect. That alone does not show a faulty battery.'],
    advice:
      'Have the customer charge and restart the device, and update {wallet}. Escalate if it does not hold its charge.',
    customer:
      'Please charge your device, restart it, and try again. Let us know if it does not hold its charge.',
    example: { name: 'InvalidBatteryDataError' },
  },
];
