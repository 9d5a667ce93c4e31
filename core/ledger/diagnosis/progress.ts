/** The last time each thing went well: what shows that an earlier fault was overcome. */
import { hostOf } from '../../chains/service-urls.ts';
import { asLabel, asObject } from '../../values.ts';
import { STATUS_OK, type ApduExchange } from '../device/apdu.ts';
import type { ActivityKind } from '../log/activity.ts';
import type { LogEntry } from '../log/entry.ts';
import type { NetworkCall } from '../log/network.ts';

function withoutQuery(target: string): string {
  const end = target.indexOf('?');
  return end === -1 ? target : target.slice(0, end);
}

export class Progress {
  private lastDeviceAnswer = -1;
  private readonly appOpened = new Map<string, number>();
  private readonly targetAnswered = new Map<string, number>();
  /** By flow, then by the device app that was open. */
  private readonly flowCompleted = new Map<ActivityKind, Map<string | null, number>>();

  visit(
    { kind, message, data, logIndex }: LogEntry,
    exchange: ApduExchange | null,
    call: NetworkCall | null,
    openApp: string | null,
  ): void {
    if (exchange?.statusWord === STATUS_OK) {
      this.lastDeviceAnswer = logIndex;
      if (openApp) this.appOpened.set(openApp, logIndex);
    } else if (call?.outcome === 'ok') {
      this.targetAnswered.set(withoutQuery(call.target), logIndex);
    } else if (kind === 'flow' && /^(?:opened|result|device-signature-granted)$/.test(message)) {
      this.lastDeviceAnswer = logIndex;
      const app = asLabel(asObject(data.app).name);
      if (app) this.appOpened.set(app, logIndex);
    }
  }

  completed(flow: ActivityKind, app: string | null, logIndex: number): void {
    this.flowCompleted.set(
      flow,
      (this.flowCompleted.get(flow) ?? new Map<string | null, number>()).set(app, logIndex),
    );
  }

  deviceAnsweredAfter(logIndex: number): boolean {
    return this.lastDeviceAnswer > logIndex;
  }

  appOpenedAfter(app: string, logIndex: number): boolean {
    return (this.appOpened.get(app) ?? -1) > logIndex;
  }

  targetAnsweredAfter(target: string, logIndex: number): boolean {
    return (this.targetAnswered.get(withoutQuery(target)) ?? -1) > logIndex;
  }

  /** With `app`, a flow that completed in another app proves nothing. */
  flowCompletedAfter(flow: ActivityKind, app: string | null, logIndex: number): boolean {
    const byApp = [...(this.flowCompleted.get(flow) ?? [])];
    return byApp.some(([where, at]) => at > logIndex && (app === null || where === null || where === app));
  }

  hostsThatAnswered(): Set<string> {
    return new Set([...this.targetAnswered.keys()].flatMap((target) => hostOf(target) ?? []));
  }
}
