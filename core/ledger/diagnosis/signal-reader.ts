import { appToOpen, STATUS_OK, type ApduExchange } from '../device/apdu.ts';
import { printable } from '../device/replies.ts';
import type { ActivityKind } from '../log/activity.ts';
import type { LogEntry } from '../log/entry.ts';
import type { NetworkCall } from '../log/network.ts';
import { errorInEntry } from './entry-errors.ts';
import type { Channel, Signal } from './signal.ts';

/** What the other readers made of the same entry. */
export interface Surroundings {
  exchange: ApduExchange | null;
  call: NetworkCall | null;
  lastExchange: ApduExchange | null;
  openApp: string | null;
  during: ActivityKind | null;
}

const APP_SWITCH_MS = 5000;

/** `61xx` announces more data, and `e000` is the Bitcoin app asking the wallet for some. */
function isFailure(statusWord: string | null): boolean {
  return (
    statusWord !== null && statusWord !== STATUS_OK && statusWord !== 'e000' && !statusWord.startsWith('61')
  );
}

export class SignalReader {
  private readonly signals: Signal[] = [];
  private lastDeviceTime: number | null = null;

  visit(entry: LogEntry, around: Surroundings): void {
    const { exchange, call, lastExchange } = around;
    if (lastExchange?.commandIndex === entry.logIndex || exchange) this.lastDeviceTime = entry.time;

    if (exchange) {
      if (!isFailure(exchange.statusWord)) return;
      // Some apps put the reason in the reply, as text.
      const text = exchange.body.length >= 16 ? (printable(exchange.body.slice(0, 400)) ?? '') : '';
      this.add(entry, around, 'apdu', { statusWord: exchange.statusWord, text });
    } else if (call) {
      if (call.outcome !== 'failed') return;
      const names = entry.type === 'network-down' ? ['NetworkDown'] : [];
      this.add(entry, around, call.via, {
        names,
        text: call.detail.slice(0, 1000),
        httpStatus: call.status,
        target: call.target.slice(0, 1000),
      });
    } else {
      const error = errorInEntry(entry);
      if (!error) return;
      const { channel, names, texts, statusWord, httpStatus, url, appName, currencyName, tentative } = error;
      const text = texts.join(' | ').slice(0, 2000);
      const target = url?.slice(0, 1000) ?? /\b(?:https?|wss?):\/\/[^\s"'|)]{1,1000}/.exec(text)?.[0] ?? null;
      this.add(entry, around, channel, {
        names,
        text,
        statusWord,
        httpStatus,
        target,
        wantedApp: appName,
        currencyName,
        tentative,
      });
    }
  }

  finish(): Signal[] {
    return this.signals;
  }

  private add(
    { logIndex, time, type }: LogEntry,
    around: Surroundings,
    channel: Channel,
    fields: Partial<Signal>,
  ): void {
    const { lastExchange: last } = around;
    // An error that repeats a status word is read in the context of the command that got it.
    const answered = fields.statusWord && last?.statusWord === fields.statusWord ? last : null;
    const recent =
      time === null || this.lastDeviceTime === null || time - this.lastDeviceTime <= APP_SWITCH_MS;
    this.signals.push({
      logIndex,
      time,
      channel,
      type,
      names: [],
      text: '',
      statusWord: null,
      httpStatus: null,
      target: null,
      app: around.openApp,
      command: answered?.kind ?? null,
      switchingApp: recent && (last?.kind === 'open-app' || last?.kind === 'quit-app'),
      during: around.during,
      currencyName: null,
      tentative: false,
      ...fields,
      wantedApp: fields.wantedApp ?? (answered && appToOpen(answered)),
    });
  }
}
