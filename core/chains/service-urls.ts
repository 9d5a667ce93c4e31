/** Which chain or service a logged URL belongs to. */
import { allCurrencies, findCurrency } from './currencies.ts';

const HOST_LABELS: ReadonlyMap<string, string> = new Map([
  ['xrp', 'ripple'],
  ['xrplcluster', 'ripple'],
  ['apt', 'aptos'],
  ['cosmoshub4', 'cosmos'],
  ['cryptoorg', 'crypto_org'],
  ['osmosis', 'osmo'],
  ['trongrid', 'tron'],
  ['tzkt', 'tezos'],
  ['xtz', 'tezos'],
  ['toncenter', 'ton'],
  ['multiversx', 'elrond'],
]);

const LEDGER_SERVICES: readonly (readonly [RegExp, string])[] = [
  [/^(?:manager|scriptrunner)\./, 'Ledger’s device management service'],
  [/^countervalues\./, 'Ledger’s price service'],
  [/^crypto-assets-service\./, 'Ledger’s token catalogue'],
  [/^swap\./, 'Ledger’s swap service'],
  [/^(?:trustchain|cloud-sync)/, 'the Ledger Sync service'],
];

const BY_EXPLORER_ID = new Map([...allCurrencies()].map(({ explorerId, id }) => [explorerId, id]));

/** Where the coin libraries post a signed transaction. */
export const BROADCAST_URL =
  /\/(?:tx\/send|transaction\/send|injection\/operation|broadcast\w*|submit\w*)(?:$|[/?])|\/(?:v1beta1\/txs|v2\/transactions|v3\/message)$|sidecar[\w.-]{0,60}\/transaction$/i;

export function hostOf(url: string): string | null {
  return /^(?:https?|wss?):\/\/(?:[^/@\s]{0,200}@)?([\w.-]{1,200})/i.exec(url)?.[1]?.toLowerCase() ?? null;
}

export function currencyOfUrl(url: string): string | null {
  const explorerId = /\/blockchain\/v\d\/(\w{1,30})\//.exec(url)?.[1];
  if (explorerId) return BY_EXPLORER_ID.get(explorerId) ?? null;
  const host = hostOf(url) ?? '';
  // Elsewhere a label such as "base" or "flow" need not be a chain.
  const isLedgerNode = host.endsWith('.coin.ledger.com');
  for (const label of host.split(/[.-]/)) {
    const id = HOST_LABELS.get(label) ?? (isLedgerNode ? findCurrency(label)?.id : undefined);
    if (id) return id;
  }
  return null;
}

export function ledgerServiceName(host: string): string | null {
  if (!host.endsWith('.ledger.com')) return null;
  return LEDGER_SERVICES.find(([pattern]) => pattern.test(host))?.[1] ?? null;
}
