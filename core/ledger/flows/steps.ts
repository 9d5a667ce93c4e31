import type { ActivityKind, Step } from './milestones.ts';

export const ACTIVITY_LABEL: Readonly<Record<ActivityKind, string>> = {
  'my-ledger': 'My Ledger',
  swap: 'Swap',
  send: 'Send',
  'firmware-update': 'Firmware update',
  'app-install': 'App install',
  'device-scan': 'Device scan',
};

/** Each flow's steps in order. The other two activities have none. */
export const STEPS: Readonly<Record<ActivityKind, readonly (readonly [Step, string])[]>> = {
  send: [
    ['start', 'Fill in the form'],
    ['connect', 'Connect the device and open its app'],
    ['check', 'Pass the transaction to the device'],
    ['approve', 'Approve it on the device'],
    ['sign', 'Sign it'],
    ['broadcast', 'Send it to the network'],
  ],
  swap: [
    ['start', 'Choose a quote'],
    ['connect', 'Open the Exchange app'],
    ['check', 'Let the device check the offer'],
    ['approve', 'Approve it on the device'],
    ['sign', 'Sign the payment'],
    ['broadcast', 'Send the payment to the network'],
  ],
  'app-install': [
    ['start', 'Start the install'],
    ['channel', 'Open a secure connection to Ledger'],
    ['finish', 'Copy the app to the device'],
  ],
  'firmware-update': [
    ['start', 'Start the update'],
    ['channel', 'Open a secure connection to Ledger'],
    ['transfer', 'Copy the update to the device and approve it'],
    ['restart', 'Let the device restart and install it'],
    ['finish', 'Confirm the new firmware'],
  ],
  'my-ledger': [],
  'device-scan': [],
};

/** -1 for a step that this flow does not have. */
export function stepNumber(kind: ActivityKind, step: Step | undefined): number {
  return STEPS[kind].findIndex(([name]) => name === step);
}
