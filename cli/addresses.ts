import { parseAccountId, type AccountId } from '../core/chains/account-id.ts';
import { decodeExtendedKey } from '../core/chains/addresses/extended-key.ts';
import { deriveAddresses, type Derived } from '../core/chains/addresses/index.ts';
import { findCurrency } from '../core/chains/currencies.ts';
import { safeText } from '../core/privacy/mask.ts';
import { EXIT } from './exit-codes.ts';

const MAX_COUNT = 10_000;

export interface AddressesOptions {
  count: string;
  json?: boolean;
}

interface Listing {
  accountId: string;
  address?: string;
  receive?: string[];
  change?: string[];
}

/** Outside an id, a Bitcoin key's prefix is all there is to tell its address type by. */
const MODE_OF_PREFIX: ReadonlyMap<string, string> = new Map([
  ['xpub', ''],
  ['ypub', 'segwit'],
  ['zpub', 'native_segwit'],
]);

/** By its prefix even when cut short or mistyped, or in wallet import format. */
const PRIVATE_KEY = /^(?:(?:[a-zYZ]prv|Ltpv|Mtpv|dgpv)\w{20,}|[5KL][1-9A-HJ-NP-Za-km-z]{50,51})$/;

function holdsPrivateKey(input: string): boolean {
  return input.split(/\W/).some((part) => PRIVATE_KEY.test(part) || decodeExtendedKey(part)?.key[0] === 0);
}

function toAccount(input: string): AccountId | null {
  const mode = MODE_OF_PREFIX.get(input.slice(0, 4));
  return parseAccountId(mode === undefined ? input : `js:2:bitcoin:${input}:${mode}`);
}

function whyNotDerived({ type, currencyId }: AccountId): string {
  const currency = findCurrency(currencyId);
  if (type === 'mock') return 'it is demo data';
  if (!currency) return 'its currency is unknown to Logside';
  return `its key is damaged, or Logside has no rule for this kind of ${currency.name} account`;
}

/** Addresses of the wrong type are valid and empty, so say when the type is in doubt. */
function doubtAbout(input: string, { key, derivationMode }: AccountId): string | null {
  const suggested = MODE_OF_PREFIX.get(key.slice(0, 4));
  if (input === key && suggested === '')
    return 'An xpub does not say its address type, so these are legacy addresses. For another type, write js:2:bitcoin:XPUB:MODE with segwit, native_segwit or taproot.';
  if (suggested && suggested !== derivationMode)
    return `The id's mode sets the address type, but its key's prefix suggests ${suggested}. Give the key alone for those addresses.`;
  return null;
}

function list(accountId: string, { address, at }: Derived, length: number): Listing {
  return {
    accountId,
    ...(address && { address }),
    ...(at && {
      receive: Array.from({ length }, (_, index) => at(0, index)),
      change: Array.from({ length }, (_, index) => at(1, index)),
    }),
  };
}

function toText({ accountId, address, receive = [], change = [] }: Listing): string {
  const line = (label: string, value: string): string => `  ${label.padEnd(13)} ${value}`;
  return [
    accountId,
    ...(address ? [line(receive.length ? 'stake address' : 'address', address)] : []),
    ...receive.map((value, index) => line(`receive ${index}`, value)),
    ...change.map((value, index) => line(`change ${index}`, value)),
  ].join('\n');
}

/** `tell` takes what belongs on stderr, which never quotes the input: it may be a secret. */
async function read(input: string, count: number, tell: (message: string) => void): Promise<Listing | null> {
  const refuse = (cause: string): null => {
    tell(cause);
    return null;
  };
  if (holdsPrivateKey(input))
    return refuse(
      'This is a private key, which Logside does not take. Whoever has seen it can spend the funds, so their owner should move them to a new wallet.',
    );
  const account = toAccount(input);
  if (!account)
    return refuse('This is neither an account id (js:2:CURRENCY:KEY:MODE) nor an xpub, ypub or zpub.');
  const derived = await deriveAddresses(account);
  if (!derived) return refuse(`This account's addresses cannot be derived: ${whyNotDerived(account)}.`);

  const doubt = doubtAbout(input, account);
  if (doubt) tell(doubt);
  return list(safeText(input), derived, count);
}

/** One refused account refuses the run, as one file does in `analyze`. */
export async function addresses(
  inputs: readonly string[],
  { count, json }: AddressesOptions,
): Promise<number> {
  // Checked here because Commander would quote the value.
  if (!/^[1-9]\d*$/.test(count) || Number(count) > MAX_COUNT) {
    console.error(`error: --count takes a whole number from 1 to ${MAX_COUNT}`);
    return EXIT.usage;
  }

  const listings: Listing[] = [];
  for (const [index, input] of inputs.entries()) {
    const listing = await read(input.trim(), Number(count), (message) =>
      console.error(`Account ${index + 1}: ${message}`),
    );
    if (listing) listings.push(listing);
  }
  if (listings.length < inputs.length) return EXIT.refused;

  process.stdout.write(`${json ? JSON.stringify(listings, null, 2) : listings.map(toText).join('\n\n')}\n`);
  return EXIT.ok;
}
