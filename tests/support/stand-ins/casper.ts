import type { Answer, Seen } from '../services.ts';

const NODES = ['casper.coin.ledger.com/node/', 'node.mainnet.casper.network/rpc'];

/** By public key, in either case. */
export function casperStandIn(balances: Record<string, bigint> = {}) {
  return ({ host, pathname, body }: Seen): Answer | undefined => {
    if (!NODES.includes(host + pathname) || body.method !== 'query_balance') return undefined;
    const asked = body.params.purse_identifier.main_purse_under_public_key;
    const key = Object.keys(balances).find((known) => known.toLowerCase() === asked);
    const outcome = key
      ? { result: { api_version: '2.0.0', balance: String(balances[key]) } }
      : { error: { code: -32026, message: 'Purse not found' } };
    return { json: { jsonrpc: '2.0', id: body.id, ...outcome } };
  };
}
