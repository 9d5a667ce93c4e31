import type { Answer, Seen } from '../services.ts';

const BALANCE =
  /^(?:api\.mainnet\.aptoslabs\.com|apt\.coin\.ledger\.com\/node)\/v1\/accounts\/(\w+)\/balance\/0x1::aptos_coin::AptosCoin$/;

export function aptosStandIn(balances: Record<string, bigint> = {}) {
  return ({ host, pathname }: Seen): Answer | undefined => {
    const address = BALANCE.exec(host + pathname)?.[1];
    return address && { text: String(balances[address] ?? 0n) };
  };
}
