import { base58, hex } from '@scure/base';
import { stringify } from 'lossless-json';
import type { Answer, Seen } from '../services.ts';

export interface TronAccount {
  balance?: bigint;
  /** Frozen for energy. */
  frozen?: bigint;
  /** By contract, and by token number. */
  trc20?: Record<string, bigint>;
  trc10?: Record<string, bigint>;
  /** It is not listed, though contracts still know of its TRC-20 tokens. */
  unactivated?: boolean;
  /** Further fields, as the service names them. */
  fields?: object;
}

const HOSTS = ['tron.coin.ledger.com', 'api.trongrid.io'];
const inHex = (address) => hex.encode(base58.decode(address).slice(0, 21));

function listed(address, { balance, frozen, trc20 = {}, trc10, fields }: TronAccount) {
  return {
    address: inHex(address),
    balance: balance || undefined,
    frozenV2: [{}, { type: 'ENERGY', amount: frozen || undefined }, { type: 'TRON_POWER' }],
    trc20: Object.entries(trc20).map(([contract, amount]) => ({ [contract]: String(amount) })),
    assetV2: trc10 && Object.entries(trc10).map(([key, value]) => ({ key, value })),
    ...fields,
  };
}

/** Balances and tokens. */
export function tronStandIn(accounts: Record<string, TronAccount> = {}) {
  return ({ host, pathname, body }: Seen): Answer | undefined => {
    if (!HOSTS.includes(host)) return undefined;
    if (pathname === '/wallet/triggerconstantcontract' && body.function_selector === 'balanceOf(address)') {
      const owner = Object.keys(accounts).find(
        (known) => inHex(known).slice(2).padStart(64, '0') === body.parameter,
      );
      const amount = accounts[owner]?.trc20?.[body.contract_address] ?? 0n;
      return { json: { result: { result: true }, constant_result: [amount.toString(16).padStart(64, '0')] } };
    }
    const address = /^\/v1\/accounts\/(\w+)$/.exec(pathname)?.[1];
    if (!address) return undefined;
    const account = accounts[address];
    const data = account && !account.unactivated ? [listed(address, account)] : [];
    return { text: stringify({ data, success: true, meta: { page_size: data.length } }) };
  };
}
