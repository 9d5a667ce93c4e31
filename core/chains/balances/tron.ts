/** Ledger's Tron balance is free TRX plus what is frozen, unfreezing or delegated out. Rewards are outside. */
import { sha256 } from '@noble/hashes/sha2.js';
import { createBase58check, hex } from '@scure/base';
import * as v from 'valibot';
import { ledgerHost, type Host } from '../../net/host.ts';
import { Amount, LookupError, readAs, type Http } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { ABSENT, balanceOf, type Balance, type BalanceSource } from './balance.ts';

export const TRON_HOSTS: readonly Host[] = [
  ledgerHost('tron.coin.ledger.com'),
  // Unconfirmed: the number. TronGrid says only that it throttles keyless calls hard.
  { name: 'api.trongrid.io', operator: 'TronGrid', rate: { requests: 3, perMs: 1000 } },
];
export const TRON_ZERO_ADDRESS = 'T9yD14Nj9j7xAB4dbGeiX9h8unkKHxuWwb';

/** Tron leaves out every field that is zero or empty. */
const AmountOrZero = v.optional(Amount, 0);
const OldFreeze = v.object({ frozen_balance: AmountOrZero });

const NATIVE_FIELDS = {
  balance: AmountOrZero,
  frozenV2: v.optional(v.array(v.object({ type: v.optional(v.string()), amount: AmountOrZero })), []),
  unfrozenV2: v.optional(v.array(v.object({ unfreeze_amount: AmountOrZero })), []),
  delegated_frozenV2_balance_for_bandwidth: AmountOrZero,
  frozen: v.optional(v.array(OldFreeze), []),
  account_resource: v.optional(
    v.object({
      delegated_frozenV2_balance_for_energy: AmountOrZero,
      frozen_balance_for_energy: v.optional(OldFreeze, {}),
    }),
    {},
  ),
};

/** With its leading `41`, as replies write an address. */
export function tronAddressInHex(address: string): string {
  try {
    return hex.encode(createBase58check(sha256).decode(address));
  } catch {
    throw new LookupError('It is not a valid Tron address');
  }
}

/** Null for an account that was never activated. */
export async function fetchTronAccount<Fields>(
  http: Http,
  host: Host,
  request: { address: string; purpose: string; fields: v.GenericSchema<unknown, Fields> },
): Promise<Fields | null> {
  const { address, purpose, fields } = request;
  // Since zeros are left out, only the address tells an empty account from a stray object.
  const Accounts = v.object({
    success: v.literal(true),
    data: v.array(v.looseObject({ address: v.picklist([tronAddressInHex(address), address]) })),
  });
  return http.request({
    host,
    path: `/v1/accounts/${encodeURIComponent(address)}`,
    purpose,
    read(reply) {
      const [account] = readAs(Accounts)(reply).data;
      return account ? v.parse(fields, account) : null;
    },
  });
}

async function askBalance(http: Http, host: Host, address: string): Promise<Balance> {
  const account = await fetchTronAccount(http, host, {
    address,
    purpose: 'Tron balance',
    fields: v.object(NATIVE_FIELDS),
  });
  if (!account) return ABSENT;
  const staked = [
    // Ledger counts bandwidth, which has no type, and energy, but not TRON_POWER.
    ...account.frozenV2.filter(({ type }) => type !== 'TRON_POWER').map(({ amount }) => amount),
    ...account.unfrozenV2.map(({ unfreeze_amount }) => unfreeze_amount),
    ...account.frozen.map(({ frozen_balance }) => frozen_balance),
    account.delegated_frozenV2_balance_for_bandwidth,
    account.account_resource.delegated_frozenV2_balance_for_energy,
    account.account_resource.frozen_balance_for_energy.frozen_balance,
  ].reduce((sum, amount) => sum + amount);
  return balanceOf(account.balance + staked, { liquid: account.balance, staked });
}

export const TRON_SOURCES: readonly BalanceSource[] = TRON_HOSTS.map((host) => ({
  currencyId: 'tron',
  host,
  probe: TRON_ZERO_ADDRESS,
  ...oneByOne((http, address: string) => askBalance(http, host, address)),
}));
