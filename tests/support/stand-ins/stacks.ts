import type { Answer, Seen } from '../services.ts';

const HOSTS = ['api.hiro.so', 'stacks.coin.ledger.com'];

/** Hiro's Stacks API. `balance` includes `locked`. */
export function stacksStandIn(accounts: Record<string, { balance: bigint; locked?: bigint }> = {}) {
  return ({ host, pathname }: Seen): Answer | undefined => {
    const [, address] = /^\/extended\/v2\/addresses\/([^/]+)\/balances\/stx$/.exec(pathname) ?? [];
    if (!HOSTS.includes(host) || !address) return;
    const { balance = 0n, locked = 0n } = accounts[address] ?? {};
    return { json: { balance: String(balance), locked: String(locked), lock_tx_id: '', lock_height: 0 } };
  };
}
