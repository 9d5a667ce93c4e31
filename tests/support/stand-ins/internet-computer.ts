import type { Answer, Seen } from '../services.ts';

export function internetComputerStandIn(balances: Record<string, bigint> = {}) {
  return ({ host, pathname, body }: Seen): Answer | undefined => {
    if (host + pathname !== 'rosetta-api.internetcomputer.org/account/balance') return undefined;
    if (body.network_identifier.network !== '00000000000000020101') return undefined;
    const value = String(balances[body.account_identifier.address] ?? 0n);
    return { json: { balances: [{ value, currency: { symbol: 'ICP', decimals: 8 } }] } };
  };
}
