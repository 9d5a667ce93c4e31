import type { Answer, Seen } from '../services.ts';

const HOSTS = ['xrplcluster.com', 'xrp.coin.ledger.com'];

/** rippled's JSON-RPC. Balances are in drops and reserves in XRP, as it gives them. */
export function xrpStandIn(
  accounts: Record<string, { balance: bigint; ownerCount?: number }> = {},
  reserves = { base: 1, perObject: 0.2 },
) {
  return ({ host, pathname, body }: Seen): Answer | undefined => {
    if (!HOSTS.includes(host) || pathname !== '/') return;
    if (body?.method === 'server_info') {
      const validated_ledger = {
        seq: 99,
        reserve_base_xrp: reserves.base,
        reserve_inc_xrp: reserves.perObject,
      };
      return { json: { result: { info: { validated_ledger }, status: 'success' } } };
    }
    if (body?.method !== 'account_info') return;
    const [{ account }] = body.params;
    const held = accounts[account];
    const result = held
      ? {
          account_data: { Account: account, Balance: String(held.balance), OwnerCount: held.ownerCount ?? 0 },
          status: 'success',
        }
      : { account, error: 'actNotFound', error_code: 19, status: 'error' };
    return { json: { result: { ...result, validated: true } } };
  };
}
