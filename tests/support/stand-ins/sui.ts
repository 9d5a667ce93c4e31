import type { Answer, Seen } from '../services.ts';

const SERVICES = ['graphql.mainnet.sui.io/graphql', 'sui.coin.ledger.com/graphql'];

export function suiStandIn(balances: Record<string, bigint> = {}) {
  return ({ host, pathname, body }: Seen): Answer | undefined => {
    if (!SERVICES.includes(host + pathname) || !body.query.includes('balance(coinType: "0x2::sui::SUI")'))
      return undefined;
    const totalBalance = String(balances[body.variables.address] ?? 0n);
    return { json: { data: { address: { balance: { totalBalance } } } } };
  };
}
