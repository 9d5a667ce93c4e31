import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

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
      { statusWord: ['5515', '6982', '5303'] },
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
          'Secure Channel denied',
        ],
      },
      { statusWord: ['6985', '5501'] },
      { statusWord: ['6986'], app: ['Polkadot', 'Cosmos', 'Algorand'] },
      { statusWord: ['6982'], app: ['Ethereum'] },
    ],
    severity: 'info',
    category: 'hardware',
    workflow: 'activity',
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
      { statusWord: ['6e00', '6d00', '6e01'], command: 'get-version' },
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
];
