/** What went well, and when: the proof that an earlier fault was overcome. */
import { hostOf } from '../../chains/service-urls.ts';
import { asLabel, asObject } from '../../values.ts';
import { STATUS_OK, type ApduExchange } from '../device/apdu.ts';
import { DASHBOARD } from '../device/replies.ts';
import type { LogEntry } from '../log/entry.ts';
import type { NetworkCall } from '../log/network.ts';

/** A reply from a service, or a sync that needed one. */
export interface Reached {
  logIndex: number;
  time: number | null;
  /** A URL, `api/endpoint`, or the name of the currency that synced. */
  target: string;
}

function withoutQuery(target: string): string {
  const end = target.indexOf('?');
  return end === -1 ? target : target.slice(0, end);
}

/** The host, or the RTK Query API, behind a target. */
export function serviceOf(target: string): string {
  return hostOf(target) ?? target.split('/', 1)[0] ?? target;
}

export class Progress {
  readonly reached: Reached[] = [];
  private lastDeviceAnswer = -1;
  /** The last broadcast or My Ledger session, which need the network but log no request. */
  private lastOnline = -1;
  private lastRanNormally = -1;
  private readonly appOpened = new Map<string, number>();
  private targetAnswered: Map<string, number> | undefined;

  visit(
    { kind, type, message, event, data, logIndex, time }: LogEntry,
    exchange: ApduExchange | null,
    call: NetworkCall | null,
    openApp: string | null,
  ): void {
    if (exchange?.statusWord === STATUS_OK) {
      this.lastDeviceAnswer = logIndex;
      if (openApp) this.appOpened.set(openApp, logIndex);
      if (openApp && openApp !== DASHBOARD) this.lastRanNormally = logIndex;
    } else if (call?.outcome === 'ok') {
      this.reached.push({ logIndex, time, target: call.target });
    } else if (event === 'track SyncSuccess') {
      this.reached.push({ logIndex, time, target: asLabel(data.currencyName) ?? '' });
    } else if (type === 'transaction-summary' && message.includes('broadcasted!')) {
      this.lastOnline = logIndex;
    } else if (kind === 'flow' && /^(?:opened|result|device-signature-granted)$/.test(message)) {
      this.lastDeviceAnswer = logIndex;
      if (message === 'device-signature-granted') this.lastRanNormally = logIndex;
      if (type === 'actions-manager-event' && data.result) this.lastOnline = this.lastRanNormally = logIndex;
      const app = asLabel(asObject(data.app).name);
      if (app) this.appOpened.set(app, logIndex);
    }
  }

  deviceAnsweredAfter(logIndex: number): boolean {
    return this.lastDeviceAnswer > logIndex;
  }

  deviceRanAfter(logIndex: number): boolean {
    return this.lastRanNormally > logIndex;
  }

  onlineAfter(logIndex: number): boolean {
    return Math.max(this.lastOnline, this.reached.at(-1)?.logIndex ?? -1) > logIndex;
  }

  appOpenedAfter(app: string, logIndex: number): boolean {
    return (this.appOpened.get(app) ?? -1) > logIndex;
  }

  /** Only once the whole log has been visited. */
  targetAnsweredAfter(target: string, logIndex: number): boolean {
    this.targetAnswered ??= new Map(
      this.reached.map((reply) => [withoutQuery(reply.target), reply.logIndex]),
    );
    return (this.targetAnswered.get(withoutQuery(target)) ?? -1) > logIndex;
  }
}
