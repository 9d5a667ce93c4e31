import { memoize } from '../../collections.ts';
import { asObject } from '../../values.ts';
import type { LogEntry } from '../log/entry.ts';
import { DASHBOARD, decodeAppAndVersion, printable, type AppAndVersion } from './replies.ts';

export type CommandKind =
  'get-app' | 'get-version' | 'open-app' | 'quit-app' | 'list-apps' | 'secure-channel' | 'other';

export interface ApduExchange {
  commandIndex: number;
  /** Null when the device never answered. */
  replyIndex: number | null;
  command: string;
  kind: CommandKind;
  /** The reply less its status word. */
  body: string;
  statusWord: string | null;
  /** The app that was open when the command was sent, if the log shows it. */
  app: string | null;
  /** What the device said is open, for a `get-app` that succeeded. */
  reported: AppAndVersion | null;
}

export interface ApduFacts {
  exchanges: ApduExchange[];
  responses: number;
}

export const STATUS_OK = '9000';

const APDU_LINE = /^(?:\[exchange\] )?(=>|<=) ?(?:0x)?([\da-f]{4,})\s*$/i;

const DASHBOARD_COMMANDS: ReadonlyMap<string, CommandKind> = new Map([
  ['e001', 'get-version'],
  ['e0de', 'list-apps'],
  ['e0df', 'list-apps'],
  ['e000', 'secure-channel'],
]);

function kindOf(command: string, app: string | null): CommandKind {
  const instruction = command.slice(0, 4);
  if (instruction === 'b001') return 'get-app';
  if (instruction === 'b0a7') return 'quit-app';
  if (instruction === 'e0d8') return 'open-app';
  // Apps reuse the dashboard's instruction numbers.
  return app === null || app === DASHBOARD ? (DASHBOARD_COMMANDS.get(instruction) ?? 'other') : 'other';
}

/** Frames are fragments of these and `socket` entries repeat them, so neither counts. */
function carriesApdus(type: string): boolean {
  return type === 'apdu' || type.startsWith('live-dmk') || type.startsWith('DMK');
}

/** `61xx` announces more data, and `e000` is the Bitcoin app asking the wallet for some. */
export function isRefusal(statusWord: string | null): boolean {
  return (
    statusWord !== null && statusWord !== STATUS_OK && statusWord !== 'e000' && !statusWord.startsWith('61')
  );
}

export function appToOpen({ kind, command }: ApduExchange): string | null {
  return kind === 'open-app' ? printable(command.slice(10, 138)) : null;
}

export class ApduReader {
  private readonly facts: ApduFacts = { exchanges: [], responses: 0 };
  private last: ApduExchange | null = null;
  private app: string | null = null;
  private readonly decodeApp = memoize(decodeAppAndVersion);

  get openApp(): string | null {
    return this.app;
  }

  get lastExchange(): ApduExchange | null {
    return this.last;
  }

  /** Returns the exchange that this entry completes, if it completes one. */
  visit({ type, message, data, logIndex }: LogEntry): ApduExchange | null {
    if (type === 'hw' && message.startsWith('deviceInfo: ')) this.app = DASHBOARD;
    if (!carriesApdus(type)) return null;
    const line = APDU_LINE.exec(message);
    const hex = line?.[2]?.toLowerCase();
    if (!hex) return null;
    if (line?.[1] === '=>') {
      const kind = kindOf(hex, this.app);
      this.last = {
        commandIndex: logIndex,
        replyIndex: null,
        command: hex,
        kind,
        body: '',
        statusWord: null,
        app: this.app,
        reported: null,
      };
      this.facts.exchanges.push(this.last);
      return null;
    }
    const exchange = this.last;
    if (!exchange || exchange.replyIndex !== null || isEchoOfOther(data.data, exchange)) return null;
    this.facts.responses++;
    exchange.replyIndex = logIndex;
    exchange.body = hex.slice(0, -4);
    exchange.statusWord = hex.slice(-4);
    if (exchange.statusWord === STATUS_OK) this.followApp(exchange);
    return exchange;
  }

  finish(): ApduFacts {
    return this.facts;
  }

  private followApp(exchange: ApduExchange): void {
    if (exchange.kind === 'get-app') {
      exchange.reported = this.decodeApp(exchange.body);
      this.app = exchange.app = exchange.reported?.name ?? null;
    } else if (exchange.kind === 'open-app') this.app = appToOpen(exchange);
    else if (exchange.kind === 'quit-app') this.app = DASHBOARD;
  }
}

/** The kit logs each reply twice. The second names its command, and may land after the next one. */
function isEchoOfOther(details: unknown, waiting: ApduExchange): boolean {
  const { type, apdu } = asObject(details);
  return type === 'apdu-exchange' && typeof apdu === 'string' && apdu.toLowerCase() !== waiting.command;
}
