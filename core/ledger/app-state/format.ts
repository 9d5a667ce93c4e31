/** app.json, as far as a diagnosis needs it. Only named fields are copied, so its secrets are never held. */
import { parseAccountId, type AccountId } from '../../chains/account-id.ts';
import { parseAmount } from '../../chains/amounts.ts';
import type { Format, TextFile } from '../../intake/format.ts';
import { Refusal } from '../../intake/refusal.ts';
import { plural } from '../../text.ts';
import {
  asArray,
  asCount,
  asLabel,
  asObject,
  asText,
  asVersion,
  isObject,
  type JsonObject,
} from '../../values.ts';
import { NO_DEVICE, type Device } from '../device/identify.ts';
import { modelFromId } from '../device/models.ts';

export interface StoredAccount extends AccountId {
  freshAddress: string | null;
  balance: bigint | null;
  /** Null when the file has no list, or has sub-accounts that are not tokens, as old Tezos accounts do. */
  tokenIds: string[] | null;
}

export interface AppState {
  kind: 'ledger-app-json';
  appVersion: string | null;
  device: Device;
  /** Null when a password locks them, or the file has no list. */
  accounts: StoredAccount[] | null;
}

const SETTINGS_KEYS = [
  'hasCompletedOnboarding',
  'counterValue',
  'lastUsedVersion',
  'orderAccounts',
  'lastSeenDevice',
];
const LOCKED =
  'The customer’s password locks the accounts in this file, so they are not known. Never ask for the password: a log lists them too.';

function storedData({ json }: TextFile): JsonObject | null {
  const data = asObject(asObject(json?.value).data);
  const settings = asObject(data.settings);
  const hasAccounts = asArray(data.accounts).some(
    (account) => 'currencyId' in asObject(asObject(account).data),
  );
  return hasAccounts || SETTINGS_KEYS.some((key) => key in settings) ? data : null;
}

function isCutAppJson({ text, json }: TextFile): boolean {
  const head = text.slice(0, 100_000);
  return (
    !json &&
    /^\s*\{\s*"data"\s*:\s*\{/.test(head) &&
    /"(?:hasCompletedOnboarding|counterValue|freshAddress)"/.test(head)
  );
}

function readAccount(stored: unknown): StoredAccount[] {
  const data = asObject(asObject(stored).data);
  const id = asText(data.id);
  const currencyId = asLabel(data.currencyId);
  if (!id || !currencyId) return [];
  // The oldest ids have another layout, so these come from fields of their own.
  const fallback = {
    id: id.split(':', 5).join(':').slice(0, 400),
    type: id.split(':', 1)[0] ?? '',
    key: /^\w{107,112}$/.exec(asText(data.xpub) ?? '')?.[0] ?? '',
    derivationMode: data.isSegwit === true ? 'segwit' : '',
  };
  const tokenIds = asArray(data.subAccounts).flatMap((sub) => asLabel(asObject(sub).tokenId) ?? []);
  const freshAddress = /^[\w.:+/=-]{1,200}$/.exec(asText(data.freshAddress) ?? '')?.[0] ?? null;
  return [
    {
      ...(parseAccountId(id) ?? fallback),
      currencyId,
      freshAddress,
      balance: parseAmount(data.balance),
      tokenIds:
        Array.isArray(data.subAccounts) && tokenIds.length === data.subAccounts.length ? tokenIds : null,
    },
  ];
}

function readDevice(lastSeen: unknown): Device {
  if (!isObject(lastSeen)) return NO_DEVICE;
  const firmware = asVersion(asObject(lastSeen.deviceInfo).version);
  return {
    ...NO_DEVICE,
    source: 'app-state',
    presence: 'last-seen',
    modelId: modelFromId(lastSeen.modelId),
    targetId: asCount(asObject(lastSeen.deviceInfo).targetId),
    firmware,
  };
}

export const appStateFormat: Format<AppState> = {
  score: (file) => (storedData(file) ? 100 : isCutAppJson(file) ? 80 : 0),
  read(file) {
    const data = storedData(file);
    if (!data) {
      throw new Refusal(
        'damaged',
        'This is an app.json, but it is cut off or damaged.',
        'Ask the customer to close the app, then copy the file and attach it again.',
      );
    }
    const settings = asObject(data.settings);
    const accounts = Array.isArray(data.accounts) ? asArray(data.accounts).flatMap(readAccount) : null;
    const unreadable = asArray(data.accounts).length - (accounts?.length ?? 0);
    const warnings = accounts
      ? []
      : [typeof data.accounts === 'string' ? LOCKED : 'This app.json has no list of accounts.'];
    if (unreadable > 0) warnings.push(`Skipped ${plural(unreadable, 'account')} that could not be read.`);
    return {
      content: {
        kind: 'ledger-app-json',
        appVersion: asVersion(settings.lastUsedVersion),
        device: readDevice(settings.lastSeenDevice),
        accounts,
      },
      warnings,
    };
  },
};
