import { appToOpen, isRefusal, type ApduExchange, type ApduReader } from '../device/apdu.ts';
import { printable } from '../device/replies.ts';
import type { FlowReader } from '../flows/flow-reader.ts';
import type { LogEntry } from '../log/entry.ts';
import type { NetworkCall } from '../log/network.ts';
import { errorInEntry } from './entry-errors.ts';
import type { Channel, Signal } from './signal.ts';

const APP_SWITCH_MS = 5000;
const URL_IN_TEXT = /\b(?:https?|wss?):\/\/[^\s"'|)]{1,1000}/;

const HOST_IN_TEXT = /\b(?:ENOTFOUND|EAI_AGAIN|resolve host) "?([a-z\d-]{1,63}(?:\.[a-z\d-]{1,63}){1,8})/;

function targetInText(text: string): string | null {
  const url = text.includes('://') ? URL_IN_TEXT.exec(text)?.[0] : undefined;
  const host = url ? undefined : HOST_IN_TEXT.exec(text)?.[1];
  return url ?? (host ? `https://${host}` : null);
}

export class SignalReader {
  private readonly signals: Signal[] = [];
  private readonly apdu: ApduReader;
  private readonly flows: FlowReader;
  private lastDeviceTime: number | null = null;

  /** The two readers, fed before this one, supply each signal's context. */
  constructor(apdu: ApduReader, flows: FlowReader) {
    this.apdu = apdu;
    this.flows = flows;
  }

  visit(entry: LogEntry, exchange: ApduExchange | null, call: NetworkCall | null): void {
    if (exchange || this.apdu.lastExchange?.commandIndex === entry.logIndex) {
      this.lastDeviceTime = entry.time;
      if (!exchange || !isRefusal(exchange.statusWord)) return;
      const signal = this.add(entry, 'apdu', exchange.statusWord);
      // Some apps put the reason in the reply, as text.
      if (exchange.body.length >= 16) signal.text = printable(exchange.body.slice(0, 400)) ?? '';
    } else if (call) {
      if (call.outcome !== 'failed') return;
      const signal = this.add(entry, call.via, null);
      if (entry.type === 'network-down') signal.names.push('NetworkDown');
      signal.text = call.detail.slice(0, 1000);
      signal.httpStatus = call.status;
      signal.target = call.target.slice(0, 1000);
    } else {
      const error = errorInEntry(entry);
      if (!error) return;
      const signal = this.add(entry, error.channel, error.statusWord);
      signal.names = error.names;
      signal.text = error.texts.join(' | ').slice(0, 2000);
      signal.httpStatus = error.httpStatus;
      signal.target = error.url?.slice(0, 1000) ?? targetInText(signal.text);
      signal.wantedApp = error.appName ?? signal.wantedApp;
      signal.currencyName = error.currencyName;
      signal.tentative = error.tentative;
    }
  }

  finish(): Signal[] {
    return this.signals;
  }

  private add(entry: LogEntry, channel: Channel, statusWord: string | null): Signal {
    const { logIndex, time, type } = entry;
    const last = this.apdu.lastExchange;
    // An error that repeats a status word is read in the context of the command that got it.
    const answered = statusWord !== null && last?.statusWord === statusWord ? last : null;
    const recent =
      time === null || this.lastDeviceTime === null || time - this.lastDeviceTime <= APP_SWITCH_MS;
    const attempt = this.flows.current(entry);
    const signal: Signal = {
      logIndex,
      time,
      channel,
      type,
      names: [],
      text: '',
      statusWord,
      httpStatus: null,
      target: null,
      app: this.apdu.openApp,
      wantedApp: answered && appToOpen(answered),
      command: answered?.kind ?? null,
      switchingApp: recent && (last?.kind === 'open-app' || last?.kind === 'quit-app'),
      attempt,
      during: attempt?.kind ?? null,
      currencyName: null,
      tentative: false,
    };
    this.signals.push(signal);
    return signal;
  }
}
