import type { Answer, Seen } from '../services.ts';

const ACCOUNT = /^(?:mainnet\.vechain\.org|vechain\.coin\.ledger\.com)\/accounts\/(\w+)$/;

export function vechainStandIn(balances: Record<string, bigint> = {}) {
  return ({ host, pathname }: Seen): Answer | undefined => {
    const address = ACCOUNT.exec(host + pathname)?.[1];
    if (!address) return undefined;
    const balance = balances[address] ?? 0n;
    return {
      json: { balance: `0x${balance.toString(16)}`, energy: balance ? '0x2a' : '0x0', hasCode: false },
    };
  };
}
