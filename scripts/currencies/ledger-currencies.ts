import { readFileSync } from 'node:fs';
import { stripTypeScriptTypes } from 'node:module';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import * as v from 'valibot';
import { readPackage } from './read-package.ts';

export const CURRENCY_PACKAGE = '@ledgerhq/cryptoassets@13.56.0';

/** Test networks that Ledger does not mark with `isTestnetFor`. */
const UNMARKED_TESTNETS = ['arc_testnet', 'assethub_westend', 'monad_testnet', 'zksync_sepolia'];

const Template = v.optional(v.string());

const LedgerCurrency = v.object({
  id: v.string(),
  name: v.string(),
  ticker: v.string(),
  family: v.string(),
  color: v.pipe(v.string(), v.regex(/^#(?:[\da-f]{3}){1,2}$/i)),
  managerAppName: v.string(),
  isTestnetFor: v.optional(v.string()),
  explorerId: v.optional(v.string()),
  explorerViews: v.array(v.object({ address: Template, tx: Template, token: Template })),
  ethereumLikeInfo: v.optional(v.object({ chainId: v.number() })),
  units: v.tuple([v.object({ magnitude: v.number() })]),
});
export type LedgerCurrency = v.InferOutput<typeof LedgerCurrency>;

/** Evaluates the table alone, without the module's imports. */
function readTable(root: string): unknown {
  const source = readFileSync(join(root, 'src/currencies.ts'), 'utf8');
  const tableEnd = source.indexOf('\n};', source.indexOf('export const cryptocurrenciesById')) + 3;
  const script = stripTypeScriptTypes(source.slice(0, tableEnd))
    .replace(/^import [^;]*;/gm, '')
    .replace(/^export /gm, '');
  return runInNewContext(`${script}; cryptocurrenciesById`, { CoinType: {} });
}

/** The table's keys are dropped: a few differ from the id that accounts carry. */
export function downloadCurrencies(): LedgerCurrency[] {
  const table = v.parse(v.record(v.string(), LedgerCurrency), readPackage(CURRENCY_PACKAGE, readTable));
  return Object.values(table).sort((a, b) => (a.id < b.id ? -1 : 1));
}

export function currencyRow(currency: LedgerCurrency): unknown[] {
  const { id, name, ticker, family, color } = currency;
  return [
    id,
    name,
    ticker,
    family,
    currency.units[0].magnitude,
    currency.managerAppName,
    currency.explorerId ?? null,
    (color.length === 4 ? color.replace(/\w/g, '$&$&') : color).toLowerCase(),
    currency.isTestnetFor !== undefined || UNMARKED_TESTNETS.includes(id),
    currency.ethereumLikeInfo?.chainId ?? null,
  ];
}

function usable(template: string | undefined, placeholder: string): string | null {
  return template?.startsWith('https://') && template.includes(placeholder) ? template : null;
}

/** Ledger's "address" link for Cosmos chains is a validator's page, which shows no account. */
function accountPage(template: string | undefined): string | undefined {
  if (!template?.includes('/validators/')) return template;
  return template.startsWith('https://www.mintscan.io/')
    ? template.replace('/validators/', '/address/')
    : undefined;
}

export function explorerRows({ id, explorerViews: [view] }: LedgerCurrency): unknown[][] {
  const links = [
    usable(accountPage(view?.address), '$address'),
    usable(view?.tx, '$hash'),
    usable(view?.token, '$contractAddress'),
  ];
  return links.some(Boolean) ? [[id, ...links]] : [];
}
