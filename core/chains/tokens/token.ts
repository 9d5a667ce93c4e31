import type { Source } from '../source.ts';

/** From Ledger's catalogue. Nothing here is ever guessed. */
export interface TokenInfo {
  id: string;
  name: string;
  ticker: string;
  /** The contract, mint or asset id on its chain. */
  contract: string;
  /** As the catalogue names it: `erc20`, `spl`, `trc20`, `trc10` and so on. */
  standard: string;
  decimals: number;
}

export interface Holding {
  owner: string;
  token: Pick<TokenInfo, 'contract' | 'standard'>;
}

/** Its answer is the holding's balance, in the token's smallest unit. */
export type TokenSource = Source<Holding, bigint>;
