import type { Answer, Seen } from '../services.ts';

export function filecoinStandIn(accounts: Record<string, { total: bigint; locked?: bigint }> = {}) {
  return ({ host, pathname, body }: Seen): Answer | undefined => {
    const url = host + pathname;
    if (url === 'api.node.glif.io/rpc/v1' && body.method === 'Filecoin.WalletBalance')
      return { json: { jsonrpc: '2.0', id: body.id, result: String(accounts[body.params[0]]?.total ?? 0n) } };
    const address = /^filecoin\.coin\.ledger\.com\/v2\/addresses\/(\w+)\/balance$/.exec(url)?.[1];
    if (!address) return undefined;
    const { total = 0n, locked = 0n } = accounts[address] ?? {};
    return {
      json: {
        total_balance: String(total),
        spendable_balance: String(total - locked),
        locked_balance: String(locked),
      },
    };
  };
}
