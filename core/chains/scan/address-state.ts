import * as v from 'valibot';
import type { Host } from '../../net/host.ts';
import { LookupError } from '../../net/http.ts';
import type { Source } from '../source.ts';

/** One address of an account that has many. Pending transactions count, as they do in Ledger's apps. */
export interface AddressState {
  balance: bigint;
  /** Null where the service gives no count. */
  transactions: number | null;
  used: boolean;
}

export type AddressSource = Source<string, AddressState>;

/** What a kind of service contributes to a source; the coin gives the rest. */
export type AddressService = Omit<AddressSource, 'currencyId' | 'probe'>;

export const Count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));

export function addressState(host: Host, balance: bigint, transactions: number): AddressState {
  if (balance < 0n) throw new LookupError(`${host.name} gave a history that does not add up`);
  return { balance, transactions, used: transactions > 0 || balance > 0n };
}

/** The services write a Bitcoin Cash address with its prefix; Ledger's apps show it without. */
export function withCashPrefix(address: string): string {
  return address.includes(':') ? address : `bitcoincash:${address}`;
}

export function leftOut(host: Host): LookupError {
  return new LookupError(`${host.name} left an address out of its answer`);
}
