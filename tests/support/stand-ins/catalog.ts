import type { TokenInfo } from '../../../core/chains/tokens/token.ts';
import type { Answer, Seen } from '../services.ts';

export const USDC: TokenInfo = {
  id: 'ethereum/erc20/usd__coin',
  name: 'USD Coin',
  ticker: 'USDC',
  contract: '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48',
  standard: 'erc20',
  decimals: 6,
};

export function catalogRow({ contract, ...token }: TokenInfo) {
  const units = [{ code: token.ticker, name: token.name, magnitude: token.decimals }];
  return { ...token, contract_address: contract, units, delisted: false };
}

/** Ledger's catalogue, which gives only the fields asked for. It always knows USDC. */
export function catalogStandIn(tokens: readonly TokenInfo[] = []) {
  return ({ host, pathname, query }: Seen): Answer | undefined => {
    if (host !== 'crypto-assets-service.api.ledger.com' || pathname !== '/v1/tokens') return undefined;
    const token = [...tokens, USDC].find(({ id }) => id === query.get('id'));
    const fields = query.get('output').split(',');
    return {
      json: token ? [Object.fromEntries(fields.map((field) => [field, catalogRow(token)[field]]))] : [],
    };
  };
}
