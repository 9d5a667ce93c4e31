import { stringify } from 'lossless-json';
import type { Answer, Seen } from '../services.ts';

const HOSTS = ['mainnet-public.mirrornode.hedera.com', 'hedera.coin.ledger.com'];

/** A mirror node, which sends bare numbers. */
export function hederaStandIn(accounts: Record<string, { balance: bigint }> = {}) {
  return ({ host, pathname }: Seen): Answer | undefined => {
    const [, account] = /^\/api\/v1\/accounts\/([^/]+)$/.exec(pathname) ?? [];
    if (!HOSTS.includes(host) || !account) return;
    if (!accounts[account])
      return { status: 404, json: { _status: { messages: [{ message: 'Not found' }] } } };
    const balance = { balance: accounts[account].balance, timestamp: '1797724800.000000000', tokens: [] };
    return { text: stringify({ account, balance, deleted: false, transactions: [] }) };
  };
}
