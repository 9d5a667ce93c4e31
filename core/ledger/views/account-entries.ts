/** Which entries concern an account. */
import { currencyGoesBy, findCurrency } from '../../chains/currencies.ts';
import { currencyOfUrl } from '../../chains/service-urls.ts';
import { memoize } from '../../collections.ts';
import { asObject, asText } from '../../values.ts';
import type { LogAccount } from '../log/accounts.ts';
import type { LogEntry } from '../log/entry.ts';
import type { LogIndex } from './log-index.ts';

const URL_START = /https?:\/\/\S{1,200}/;

/** Returns a test for entries. On a chain with several accounts, what names none of them concerns them all. */
export function concernsAccount(index: LogIndex, account: LogAccount): (entry: LogEntry) => boolean {
  const { id, key, currencyId, derivationMode } = account;
  const keyOf = (other: LogAccount): string => other.key.toLowerCase();
  const { accounts } = index.log.accounts;
  const siblings = accounts
    .filter((other) => other.currencyId === currencyId && other.key !== key)
    .map(keyOf);
  const ownKey = keyOf(account);
  const isOwnCurrency = memoize((name) => currencyGoesBy(currencyId, name));

  return ({ kind, logIndex, message, data, raw }) => {
    if (kind === 'action') return false;
    if (index.findingsAt(logIndex).length > 0 && isEvidenceFor(index, logIndex, account)) return true;
    if (kind === 'analytics')
      return (
        typeof data.currencyName === 'string' &&
        isOwnCurrency(data.currencyName) &&
        (data.derivationMode ?? derivationMode) === derivationMode
      );
    // An id names its chain, so it is never mistaken for another chain's account at the same address.
    if (kind === 'sync') return message.includes(id) || asObject(data.action).accountId === id;
    if (kind === 'prices') return message.includes(` ${currencyId}@`);
    if (kind === 'flow')
      return asText(asObject(asObject(data.signedOperation).operation).accountId)?.startsWith(id) ?? false;
    if (kind === 'device') return false;

    const text = `${message} ${asText(raw.url) ?? ''} ${asText(data.body) ?? ''}`;
    const chain = currencyOfUrl(URL_START.exec(text)?.[0] ?? '');
    if (chain !== null && chain !== currencyId) return false;
    const lowered = text.toLowerCase();
    return (
      lowered.includes(ownKey) ||
      (chain === currencyId && !siblings.some((sibling) => lowered.includes(sibling)))
    );
  };
}

/** A finding that spans several accounts of a chain is not, entry by entry, about each of them. */
function isEvidenceFor(index: LogIndex, logIndex: number, { id }: LogAccount): boolean {
  return index.findingsAt(logIndex).some(({ accountIds }) => accountIds.length === 1 && accountIds[0] === id);
}

export function accountFlags(index: LogIndex, accountId: string): Uint8Array {
  const { entries, accounts, attempts, apdu } = index.log;
  const flags = new Uint8Array(entries.length);
  const account = accounts.accounts.find(({ id }) => id === accountId);
  if (!account) return flags;
  const concerns = concernsAccount(index, account);
  entries.forEach((entry, i) => (flags[i] = Number(concerns(entry))));

  // The device does not say which account it signs for, only which app is open.
  const deviceApp = findCurrency(account.currencyId)?.deviceApp;
  for (const { app, commandIndex, replyIndex } of apdu.exchanges) {
    if (app === deviceApp) flags[commandIndex] = flags[replyIndex ?? commandIndex] = 1;
  }
  for (const { accountId: signedFor, reached } of attempts) {
    if (signedFor === accountId)
      reached.forEach((logIndex) => logIndex !== undefined && (flags[logIndex] = 1));
  }
  return flags;
}
