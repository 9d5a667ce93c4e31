/** Contexts and wordings that several device rules share. */
import { DASHBOARD } from '../../../device/replies.ts';
import type { Matcher } from '../../rule.ts';
import { isDeviceSignal, type Signal } from '../../signal.ts';

/** One pattern out of several, so that each wording can stand on its own line. */
export function anyOf(...patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}

/** Where the log does not show which app is open, signing implies one. */
export function isOnDashboard({ app, during }: Signal): boolean {
  return app === DASHBOARD || (app === null && during !== 'send' && during !== 'swap');
}

/** An install counts as running for a while after it ends, and the new app is often opened next. */
export function isInstalling(signal: Signal): boolean {
  return signal.during === 'app-install' && signal.command !== 'open-app' && isOnDashboard(signal);
}

/** What a status means on the dashboard. Being weak, it ranks as a bare status: a class says more. */
export function onDashboard(...statusWord: readonly string[]): Matcher {
  return { statusWord, when: isOnDashboard, weak: true };
}

/** Ledger’s server repeats a status that it got over the secure channel, without `0x`. */
export function relayed(...statusWords: readonly string[]): Matcher {
  // Unconfirmed: the wallet reads the status from the end of this text; the words before it may differ.
  return { text: new RegExp(`\\bInvalid status (?:code: )?(?:${statusWords.join('|')})\\b`) };
}

/** Kit tags that any program might use as a name, so they count only in device traffic. */
export function kitTags(...tags: readonly string[]): Matcher {
  return { when: (signal) => signal.names.some((name) => tags.includes(name)) && isDeviceSignal(signal) };
}

export const USB_LOST: readonly Matcher[] = [
  {
    text: anyOf(
      /Cannot write to (?:hid|HID|closed) device/,
      /could not read (?:from HID|data from) device/,
      /Cannot access closed device/,
      /IOHIDDeviceSetReport failed/,
      /\bhid_(?:read_timeout|write)[:/]/,
      /\b(?:Write|Read)File: \(0x0000(?:048F|001F)\)/,
      /Failed to write the report\./,
      /The device (?:was closed unexpectedly|was disconnected|must be opened first)\./,
      /A transfer error has occurred/,
      /LIBUSB_(?:ERROR_(?:NO_DEVICE|IO|PIPE)|TRANSFER_(?:NO_DEVICE|ERROR|STALL))\b/,
      /No device opened for the id/,
    ),
  },
  {
    text: /(?:^|: )(?:I\/O error|Device (?:is )?disconnected)(?:$| \|)/,
    when: isDeviceSignal,
    weak: true,
  },
];

export const BLUETOOTH_LOST: readonly Matcher[] = [
  {
    text: anyOf(
      /The connection has timed out unexpectedly/,
      /The specified device (?:has disconnected from us|is not connected)/,
      // On a disconnect, 8 is a time-out, although older Android libraries label it as authorization.
      /Disconnected from .{1,40} with status (?:8|19|34) \(/,
      /\bGATT_CONN_(?:TIMEOUT|TERMINATE_PEER_USER|LMP_TIMEOUT)\b/,
    ),
  },
  // The Bluetooth library says this whatever the reason, which it gives separately.
  { text: /\bDevice (?:[\dA-Fa-f:-]{17,36}|\?) (?:was disconnected|is not connected)/, weak: true },
];

export const DISCONNECTED: Matcher = {
  name: [
    'DisconnectedDevice',
    'DisconnectedDeviceDuringOperation',
    'DeviceDisconnectedWhileSendingError',
    'DeviceDisconnectedBeforeSendingApdu',
    'WebHidSendReportError',
    'disconnected',
  ],
};

/** Every way that a lost link is logged, narrowed to one situation. */
export function linkLost(situation: NonNullable<Matcher['when']>): Matcher[] {
  return [DISCONNECTED, ...USB_LOST, ...BLUETOOTH_LOST].map((matcher) => ({
    ...matcher,
    // A matcher's own condition already counts towards its rank, so the situation must add another.
    ...(matcher.when && { type: /^/ }),
    when: (signal, log) => (matcher.when?.(signal, log) ?? true) && situation(signal, log),
  }));
}
