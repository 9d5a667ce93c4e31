import type { Host } from '../../net/host.ts';
import type { Reply } from '../../net/http.ts';
import { isEvmAddress } from '../balances/evm/address.ts';

export interface Asset {
  /** A Ledger currency or token id. */
  id: string;
  currencyId: string;
  contract: string | null;
}

/** One request, and how to find each asset's price in its reply. */
export interface PriceQuery {
  path: string;
  assets: readonly Asset[];
  read(reply: Reply): (asset: Asset) => number | null | undefined;
}

export interface PriceProvider {
  host: Host;
  /** Each of these has a price for certain, and is a line of the connection check. */
  probes: readonly { label: string; asset: Asset }[];
  /** Leaves out the assets that it has no name for. */
  plan(assets: readonly Asset[]): PriceQuery[];
}

export const BITCOIN: Asset = { id: 'bitcoin', currencyId: 'bitcoin', contract: null };
export const WRAPPED_ETHER: Asset = {
  id: 'ethereum/erc20/weth',
  currencyId: 'ethereum',
  contract: '0xC02aaA39b223FE8D0A0e5C4F27eAD9083C756Cc2',
};

/** As the price services write it: hex in lower case, base58 as it is. Null for anything else. */
export function plainContract(contract: string | null): string | null {
  if (contract === null) return null;
  if (isEvmAddress(contract)) return contract.toLowerCase();
  return /^[1-9A-HJ-NP-Za-km-z]{32,44}$/.test(contract) ? contract : null;
}

/** For a path: each name once, with commas between. */
export function listOf(
  assets: readonly Asset[],
  nameOf: (asset: Asset) => string | null | undefined,
): string {
  return [...new Set(assets.flatMap((asset) => nameOf(asset) ?? []))].map(encodeURIComponent).join(',');
}
