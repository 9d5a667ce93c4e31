/** The accounts in a log, each with a sync result only where the log proves whose it is. */
import { groupBy } from '../../collections.ts';
import { holdsExtendedKey, parseAccountId, type AccountId } from '../../chains/account-id.ts';
import { namesOf, squash } from '../../chains/currencies.ts';
import { asArray, type JsonObject } from '../../values.ts';
import type { SyncEvent, SyncLog, SyncRound, Token } from './sync-events.ts';

export interface SyncResult {
  status: 'synced' | 'failed' | 'unknown';
  /**
   * `own-event`: only this account fits the event. `all-alike`: every account like it has the same result.
   * `round`: it follows from the count of failures in a sync round. `error`: an error names it.
   */
  basis: 'own-event' | 'all-alike' | 'round' | 'error' | null;
  logIndex: number | null;
}

export interface LogAccount extends AccountId {
  sync: SyncResult;
  operations: number | null;
  syncSeconds: number | null;
  tokens: Token[] | null;
  /** Its tokens are all among `sharedTokens`, though not which of those. */
  tokensPooled: boolean;
}

export interface AccountFacts {
  accounts: LogAccount[];
  /** True when the export lists them all; `schedule` messages may leave some out. */
  complete: boolean;
  /** Tokens of accounts that the log cannot tell apart. */
  sharedTokens: { currencyId: string; tokens: Token[] }[];
  successEvents: number;
  errorEvents: number;
  rounds: SyncRound[];
}

/** Accounts that the same sync events fit, and those events. */
interface Group {
  accounts: LogAccount[];
  /** Accounts of this currency that the log does not list could fit as well. */
  mayHaveOthers: boolean;
  events: SyncEvent[];
}

function groupEvents(
  accounts: readonly LogAccount[],
  events: readonly SyncEvent[],
  complete: boolean,
): Group[] {
  const byName = groupBy(
    accounts.flatMap((account) => namesOf(account.currencyId).map((name) => ({ name, account }))),
    ({ name }) => name,
  );
  const byEventKey = groupBy(events, (event) => `${event.derivationMode} ${event.currencyName}`);
  const byMembers = new Map<string, Group>();
  for (const alike of byEventKey.values()) {
    const { currencyName = '', derivationMode = null } = alike[0] ?? {};
    const ofCurrency = (byName.get(squash(currencyName)) ?? []).map(({ account }) => account);
    const members = ofCurrency.filter(
      (account) => derivationMode === null || account.derivationMode === derivationMode,
    );
    if (members.length === 0) continue;
    const key = members.map((account) => account.id).join(' ');
    const group = byMembers.get(key) ?? { accounts: members, mayHaveOthers: false, events: [] };
    group.mayHaveOthers ||= alike.some(({ accountsOfCurrency }) =>
      accountsOfCurrency === null
        ? !complete && ofCurrency.length > members.length
        : accountsOfCurrency > ofCurrency.length,
    );
    group.events = group.events.concat(alike).sort((a, b) => a.logIndex - b.logIndex);
    byMembers.set(key, group);
  }
  return [...byMembers.values()];
}

/** The newest evidence stands. */
export function setResult(
  account: LogAccount,
  status: SyncResult['status'],
  basis: SyncResult['basis'],
  logIndex: number,
): void {
  if (logIndex >= (account.sync.logIndex ?? -1))
    account.sync = { status, basis: status === 'unknown' ? null : basis, logIndex };
}

/** The newest event of each account in a group; an account is known by its derivation path. */
function newestPerPath(group: Group, events: readonly SyncEvent[]): SyncEvent[] {
  // An xpub account's fresh address moves on, so only the path up to the account counts.
  const depth = group.accounts.some(holdsExtendedKey) ? 3 : undefined;
  return [...new Map(events.map((event) => [event.path?.split('/', depth).join('/'), event])).values()];
}

function applyEvents(group: Group): void {
  const newest = group.events.at(-1);
  if (!newest || group.mayHaveOthers) return;
  const [only, ...others] = group.accounts;
  if (only && others.length === 0) {
    setResult(only, newest.ok ? 'synced' : 'failed', 'own-event', newest.logIndex);
    const success = group.events.findLast((event) => event.ok);
    only.operations = success?.operations ?? null;
    only.syncSeconds = success?.durationSeconds ?? null;
    only.tokens = success?.tokens ?? null;
    return;
  }
  const perPath = newestPerPath(group, group.events);
  const allAlike =
    perPath.length === group.accounts.length &&
    perPath.every((event) => event.path !== null && event.ok === newest.ok);
  if (!allAlike) return;
  for (const account of group.accounts) {
    setResult(account, newest.ok ? 'synced' : 'failed', 'all-alike', newest.logIndex);
    account.tokensPooled = perPath.every(({ ok, tokens }) => ok && tokens !== null);
  }
}

function eventsBetween(events: readonly SyncEvent[], { startIndex, endIndex }: SyncRound): SyncEvent[] {
  return events.filter(({ ok, logIndex }) => ok && logIndex > startIndex && logIndex < endIndex);
}

function applyRound(round: SyncRound, members: readonly LogAccount[], groups: readonly Group[]): void {
  const proven = new Set(
    groups
      .filter(
        (group) =>
          !group.mayHaveOthers &&
          newestPerPath(group, eventsBetween(group.events, round)).length >= group.accounts.length,
      )
      .flatMap((group) => group.accounts),
  );
  const unproven = members.filter((account) => !proven.has(account));
  // With fewer failures than candidates, an earlier success no longer vouches for any of them.
  const status =
    round.errors === 0
      ? 'synced'
      : round.accountIds && unproven.length === round.errors
        ? 'failed'
        : 'unknown';
  for (const account of unproven) setResult(account, status, 'round', round.endIndex);
}

function sharedTokensOf(group: Group): AccountFacts['sharedTokens'] {
  const [first] = group.accounts;
  if (!first || (group.accounts.length === 1 && !group.mayHaveOthers)) return [];
  const tokens = new Map(
    group.events.flatMap((event) => event.tokens ?? []).map((token) => [token.id, token]),
  );
  return tokens.size > 0 ? [{ currencyId: first.currencyId, tokens: [...tokens.values()] }] : [];
}

/** Only the newest round that an account took part in can still decide its result. */
function decidingRounds(rounds: readonly SyncRound[]): SyncRound[] {
  const newestByAccount = new Map<string, SyncRound>();
  for (const round of rounds) for (const id of round.accountIds ?? []) newestByAccount.set(id, round);
  // Failures in a round of unknown members cast doubt on every account.
  const anonymous = rounds.findLast((round) => round.accountIds === null && round.errors > 0);
  return [...new Set(newestByAccount.values()), ...(anonymous ? [anonymous] : [])];
}

export function attributeAccounts(
  { scheduled, events, rounds }: SyncLog,
  exportMeta: JsonObject,
): AccountFacts {
  const listed = asArray(exportMeta.accountsIds).flatMap(
    (id) => (typeof id === 'string' && parseAccountId(id)) || [],
  );
  const byId = new Map<string, LogAccount>();
  for (const account of [...listed, ...scheduled.values()]) {
    const sync: SyncResult = { status: 'unknown', basis: null, logIndex: null };
    byId.set(account.id, {
      ...account,
      sync,
      operations: null,
      syncSeconds: null,
      tokens: null,
      tokensPooled: false,
    });
  }
  const accounts = [...byId.values()];
  const complete = listed.length > 0 && listed.length === asArray(exportMeta.accountsIds).length;
  const groups = groupEvents(accounts, events, complete);
  groups.forEach(applyEvents);
  const groupsOf = groupBy(
    groups.flatMap((group) => group.accounts.map(({ id }) => ({ id, group }))),
    ({ id }) => id,
  );
  for (const round of decidingRounds(rounds)) {
    const members = round.accountIds ? round.accountIds.flatMap((id) => byId.get(id) ?? []) : accounts;
    applyRound(round, members, [
      ...new Set(members.flatMap(({ id }) => groupsOf.get(id) ?? []).map(({ group }) => group)),
    ]);
  }

  const successEvents = events.filter((event) => event.ok).length;
  return {
    accounts,
    complete,
    sharedTokens: groups.flatMap(sharedTokensOf),
    successEvents,
    errorEvents: events.length - successEvents,
    rounds,
  };
}
