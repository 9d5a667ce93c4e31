import type { CommandKind } from '../device/apdu.ts';
import type { Attempt } from '../flows/flow-reader.ts';
import type { ActivityKind } from '../flows/milestones.ts';

/**
 * Where a sign of trouble was logged. `apdu`, `http` and `rtk` are the fault itself; `thrown` and
 * `flow` are errors that reached the customer; `trace` and `analytics` only mention one.
 */
export type Channel = 'apdu' | 'http' | 'rtk' | 'thrown' | 'flow' | 'trace' | 'analytics';

/** One entry that speaks of trouble, in the same shape whatever its era. */
export interface Signal {
  logIndex: number;
  time: number | null;
  channel: Channel;
  /** The entry's type. */
  type: string;
  /** Error names, kit tags and flow events, outermost first. */
  names: string[];
  text: string;
  statusWord: string | null;
  httpStatus: number | null;
  /** A URL, or `api/endpoint` for RTK Query. */
  target: string | null;
  /** The device app that was open; `BOLOS` is the dashboard. */
  app: string | null;
  /** The device app that was asked for. */
  wantedApp: string | null;
  command: CommandKind | null;
  /** The device was just told to open or quit an app, which drops its connection for a moment. */
  switchingApp: boolean;
  /** What the customer was doing. */
  attempt: Attempt | null;
  during: ActivityKind | null;
  /** As analytics name it. */
  currencyName: string | null;
  /** Not known to be a failure: it counts only if a rule recognises it. */
  tentative: boolean;
}

export function isDeviceSignal({ channel, type, statusWord }: Signal): boolean {
  return (
    channel === 'apdu' ||
    statusWord !== null ||
    /^(?:hw$|ble|hid|socket|device-sdk|live-dmk|DMK|actions-(?:app|manager)-)/.test(type)
  );
}

export function reachedCustomer({ channel }: Signal): boolean {
  return channel === 'thrown' || channel === 'flow';
}
