/** What an incident is about: which service, chain, accounts and device app. */
import { groupBy } from '../../collections.ts';
import { currencyGoesBy, currencyName } from '../../chains/currencies.ts';
import { currencyOfUrl, hostOf, ledgerServiceName } from '../../chains/service-urls.ts';
import { capitalize } from '../../text.ts';
import { DASHBOARD } from '../device/replies.ts';
import type { LogAccount } from '../log/accounts.ts';
import type { Incident } from './incidents.ts';

export interface Subject {
  target: string | null;
  currencyId: string | null;
  accounts: LogAccount[];
  app: string | null;
  status: string | null;
}

const RTK_SERVICES: ReadonlyMap<string, string> = new Map([
  ['cryptoAssetsApi', 'Ledger’s token catalogue'],
  ['assetsDataApi', 'Ledger’s asset list'],
]);

const ADDRESS_LIKE = /\b[a-zA-Z\d]{25,200}|\b0\.0\.\d+/g;

export class SubjectFinder {
  private readonly byKey: Map<string, LogAccount[]>;
  private readonly byCurrency: Map<string, LogAccount[]>;
  private readonly complete: boolean;

  constructor(accounts: readonly LogAccount[], complete: boolean) {
    this.byKey = groupBy(accounts, (account) => account.key.toLowerCase());
    this.byCurrency = groupBy(accounts, (account) => account.currencyId);
    this.complete = complete;
  }

  of({ lead, signals, effects }: Incident): Subject {
    const target = lead.target ?? signals.find((signal) => signal.target !== null)?.target ?? null;
    const named = this.accountsNamedIn(target ?? lead.text);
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
