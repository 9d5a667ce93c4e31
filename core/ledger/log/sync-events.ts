/** Collects what a log says about syncing; accounts.ts decides which account each part belongs to. */
import { parseAccountId, type AccountId } from '../../chains/account-id.ts';
import { memoize } from '../../collections.ts';
import { asArray, asCount, asLabel, asNumber, asObject } from '../../values.ts';
import type { LogEntry } from './entry.ts';

export interface Token {
  id: string;
  ticker: string | null;
}

/** An analytics event for one account. It names the currency and mode, never the account. */
export interface SyncEvent {
  logIndex: number;
  ok: boolean;
  currencyName: string;
  derivationMode: string | null;
  path: string | null;
  accountsOfCurrency: number | null;
  operations: number | null;
  durationSeconds: number | null;
  tokens: Token[] | null;
}

/** One round over many accounts, which ends with a count of those that failed. */
export interface SyncRound {
  startIndex: number;
  endIndex: number;
  /** Null when the log does not show which accounts took part. */
  accountIds: string[] | null;
  errors: number;
}

export interface SyncLog {
  scheduled: Map<string, AccountId>;
  events: SyncEvent[];
  rounds: SyncRound[];
}

function readTokens(value: unknown): Token[] | null {
  if (!Array.isArray(value)) return null;
  return asArray(value).flatMap((item) => {
    const id = asLabel(asObject(item).tokenId);
    return id ? [{ id, ticker: asLabel(asObject(item).tokenTicker) }] : [];
  });
}

export class SyncReader {
  private readonly log: SyncLog = { scheduled: new Map(), events: [], rounds: [] };
  private readonly register = memoize((text) => {
    const account = parseAccountId(text.trim());
    if (account) this.log.scheduled.set(account.id, account);
    return account ? [account.id] : [];
  });
  private readonly idsIn = memoize((message) =>
    message.slice('schedule '.length).split(',').flatMap(this.register),
  );
  private open: {
    startIndex: number;
    size: number;
    accountIds: string[] | null;
    awaitsSchedule: boolean;
  } | null = null;

  visit(entry: LogEntry): void {
    if (entry.type === 'bridge') this.visitBridge(entry);
    else if (entry.event === 'track SyncSuccess' || entry.event === 'track SyncError') this.addEvent(entry);
    else if (entry.event === 'track SyncSuccessAllAccounts') this.closeRound(entry);
  }

  finish(): SyncLog {
    return this.log;
  }

  private visitBridge({ message, logIndex }: LogEntry): void {
    if (message.startsWith('schedule ')) {
      const ids = this.idsIn(message);
      if (this.open?.awaitsSchedule && ids.length === this.open.size) this.open.accountIds = ids;
      if (this.open) this.open.awaitsSchedule = false;
    } else if (message.startsWith('SyncSession started')) {
      const size = Number(/accounts=(\d+)/.exec(message)?.[1]);
      this.open = { startIndex: logIndex, size, accountIds: null, awaitsSchedule: true };
    }
  }

  private addEvent({ event, data, logIndex }: LogEntry): void {
    this.log.events.push({
      logIndex,
      ok: event === 'track SyncSuccess',
      currencyName: asLabel(data.currencyName) ?? '',
      derivationMode: typeof data.derivationMode === 'string' ? data.derivationMode : null,
      path: asLabel(data.freshAddressPath),
      accountsOfCurrency: asCount(data.accountsCountForCurrency),
      operations: asCount(data.operationsLength),
      durationSeconds: asNumber(data.duration),
      tokens: readTokens(data.tokens),
    });
  }

  private closeRound({ data, logIndex }: LogEntry): void {
    const errors = asCount(data.syncWithErrors);
    if (errors !== null) {
      const { startIndex = logIndex, accountIds = null } = this.open ?? {};
      this.log.rounds.push({ startIndex, endIndex: logIndex, accountIds, errors });
    }
    this.open = null;
  }
}
