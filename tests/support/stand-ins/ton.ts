import type { Answer, Seen } from '../services.ts';

const HOSTS = ['ton.coin.ledger.com', 'toncenter.com'];

/** TON Center's API v3. */
export function tonStandIn(accounts: Record<string, { balance: bigint; status?: string }> = {}) {
  return ({ host, pathname, query }: Seen): Answer | undefined => {
    if (!HOSTS.includes(host) || pathname !== '/api/v3/account') return;
    const { balance, status = 'active' } = accounts[query.get('address')] ?? {
      balance: 0n,
      status: 'nonexist',
    };
    return { json: { balance: String(balance), code: null, data: null, frozen_hash: null, status } };
  };
}
