import { stringify } from 'lossless-json';
import type { Answer, Seen } from '../services.ts';

const HOSTS = ['api.tzkt.io', 'xtz-tzkt-explorer.api.live.ledger.com'];

/** TzKT, which sends bare numbers. `balance` includes the other two. */
export function tezosStandIn(
  accounts: Record<string, { balance: bigint; stakedBalance?: bigint; unstakedBalance?: bigint }> = {},
) {
  return ({ host, pathname }: Seen): Answer | undefined => {
    const [, address] = /^\/v1\/accounts\/([^/]+)$/.exec(pathname) ?? [];
    if (!HOSTS.includes(host) || !address) return;
    const account = accounts[address];
    return { text: stringify({ type: account ? 'user' : 'empty', address, counter: 7, ...account }) };
  };
}
