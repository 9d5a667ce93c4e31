/** What an incident is about: which service, chain, accounts and device app. */
import { groupBy } from '../../collections.ts';
import { currencyGoesBy, currencyName, findCurrency } from '../../chains/currencies.ts';
import { currencyOfUrl, hostOf, ledgerServiceName } from '../../chains/service-urls.ts';
import { capitalize } from '../../text.ts';
import { DASHBOARD } from '../device/replies.ts';
import type { LogAccount } from '../log/accounts.ts';
import type { Incident } from './incidents.ts';
import { attemptOf } from './standing.ts';

export interface Subject {
  target: string | null;
  currencyId: string | null;
  accounts: LogAccount[];
  app: string | null;
  status: string | null;
}

export const NO_SUBJECT: Subject = { target: null, currencyId: null, accounts: [], app: null, status: null };

const RTK_SERVICES: ReadonlyMap<string, string> = new Map([
  ['cryptoAssetsApi', 'Ledger’s token catalogue'],
  ['assetsDataApi', 'Ledger’s asset list'],
]);

const ADDRESS_LIKE = /\b[a-zA-Z\d]{25,200}|\b0\.0\.\d+/g;

export class SubjectFinder {
  private readonly byKey: Map<string, LogAccount[]>;
  private readonly byCurrency: Map<string, LogAccount[]>;
  private readonly byId: Map<string, LogAccount>;
  private readonly byDeviceApp: Map<string | undefined, LogAccount[]>;
  private readonly complete: boolean;

  constructor(accounts: readonly LogAccount[], complete: boolean) {
    this.byKey = groupBy(accounts, (account) => account.key.toLowerCase());
    this.byCurrency = groupBy(accounts, (account) => account.currencyId);
    this.byId = new Map(accounts.map((account) => [account.id, account]));
    this.byDeviceApp = groupBy(accounts, (account) => findCurrency(account.currencyId)?.deviceApp);
    this.complete = complete;
  }

  of(incident: Incident): Subject {
    const { lead, signals, effects } = incident;
    const target = lead.target ?? signals.find((signal) => signal.target !== null)?.target ?? null;
    const mentioned = this.accountsNamedIn(target ?? lead.text);
    const attempt = attemptOf(incident);
    const named =
      mentioned.length === 0 && attempt?.kind === 'send'
        ? this.accountsSending(attempt.accountId, attempt.app ?? lead.app)
        : mentioned;
    const reported =
      lead.currencyName ?? effects.find((signal) => signal.currencyName !== null)?.currencyName;
    const currencyId =
      (target && currencyOfUrl(target)) ??
      (named.length === 1 ? named[0]?.currencyId : undefined) ??
      (reported && [...this.byCurrency.keys()].find((id) => currencyGoesBy(id, reported))) ??
      null;

    // EVM chains share an address, so it names an account only together with a chain.
    const ofCurrency = this.byCurrency.get(currencyId ?? '') ?? [];
    const sole = this.complete && ofCurrency.length === 1 && named.length === 0 ? ofCurrency : [];
    const app = lead.wantedApp ?? signals.find((signal) => signal.wantedApp !== null)?.wantedApp ?? lead.app;
    return {
      target,
      currencyId: currencyId || null,
      accounts: [...named.filter((account) => account.currencyId === currencyId), ...sole],
      app: app === DASHBOARD ? null : app,
      status: lead.statusWord ?? (lead.httpStatus === null ? null : String(lead.httpStatus)),
    };
  }

  /** Without the signed operation, the open app names the account only if no other uses that app. */
  private accountsSending(accountId: string | null, app: string | null): LogAccount[] {
    const signed = this.byId.get(accountId ?? '');
    const users = this.complete ? this.byDeviceApp.get(app ?? '') : undefined;
    return signed ? [signed] : users?.length === 1 ? users : [];
  }

  private accountsNamedIn(text: string): LogAccount[] {
    const named = new Set<LogAccount>();
    for (const word of text.match(ADDRESS_LIKE) ?? [])
      this.byKey.get(word.toLowerCase())?.forEach((account) => named.add(account));
    return [...named];
  }
}

function serviceName({ target, currencyId }: Subject): string {
  if (currencyId) return `the ${currencyName(currencyId)} service`;
  const host = hostOf(target ?? '');
  if (host) return ledgerServiceName(host) ?? `the service at ${host}`;
  return RTK_SERVICES.get(target?.split('/')[0] ?? '') ?? 'an online service';
}

export function fillTemplate(template: string, subject: Subject, wallet: string): string {
  const filled = template.replace(/\{(wallet|app|service|chain|status)\}/g, (_, key: string, at: number) => {
    const value = placeholder(key, subject, wallet);
    return template.slice(Math.max(0, at - 2), at) === '. ' ? capitalize(value) : value;
  });
  return capitalize(filled.replace(/ \((?:HTTP|status) \)/, ''));
}

function placeholder(key: string, subject: Subject, wallet: string): string {
  if (key === 'wallet') return wallet;
  if (key === 'app') return subject.app ? `the ${subject.app} app` : 'the device app';
  if (key === 'service') return serviceName(subject);
  if (key === 'chain') return subject.currencyId ? currencyName(subject.currencyId) : 'the network';
  return subject.status ?? '';
}
