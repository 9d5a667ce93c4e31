import { stringify } from 'lossless-json';
import { MINA_SOURCES } from '../../../core/chains/balances/mina.ts';
import type { Answer, Seen } from '../services.ts';

/** An account that is not listed gets an error, as from the real service. */
export function minaStandIn(accounts: Record<string, { total: bigint; locked?: bigint }> = {}) {
  const known = { [MINA_SOURCES[0].probe]: { total: 1n }, ...accounts };
  return ({ host, pathname, body }: Seen): Answer | undefined => {
    if (host + pathname !== 'mina.coin.ledger.com/node/account/balance') return undefined;
    const account = known[body.account_identifier.address];
    if (!account) return { status: 500, json: { code: 6, message: 'Account not found', retriable: true } };
    const { total, locked = 0n } = account;
    const metadata = { total_balance: total, liquid_balance: total - locked, locked_balance: locked };
    const currency = { symbol: 'MINA', decimals: 9 };
    return { text: stringify({ balances: [{ value: String(total - locked), currency, metadata }] }) };
  };
}
