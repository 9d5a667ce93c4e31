import type { Answer, Seen } from '../services.ts';

const HOSTS = ['horizon.stellar.org', 'stellar.coin.ledger.com'];

export interface StellarAccount {
  balance: bigint;
  selling?: bigint;
  subentries?: number;
  sponsoring?: number;
  sponsored?: number;
}

const xlm = (stroops: bigint) =>
  String(stroops)
    .padStart(8, '0')
    .replace(/\d{7}$/, '.$&');

/** Horizon. It takes stroops and writes XLM, with the native line last. */
export function stellarStandIn(accounts: Record<string, StellarAccount> = {}) {
  return ({ host, pathname }: Seen): Answer | undefined => {
    const [, address] = /^\/accounts\/([^/]+)$/.exec(pathname) ?? [];
    if (!HOSTS.includes(host) || !address) return;
    if (!accounts[address])
      return {
        status: 404,
        json: {
          type: 'https://stellar.org/horizon-errors/not_found',
          title: 'Resource Missing',
          status: 404,
        },
      };
    const { balance, selling = 0n, subentries = 0, sponsoring = 0, sponsored = 0 } = accounts[address];
    return {
      json: {
        account_id: address,
        subentry_count: subentries,
        num_sponsoring: sponsoring,
        num_sponsored: sponsored,
        balances: [
          { asset_type: 'credit_alphanum4', asset_code: 'USDC', balance: '77.0000000' },
          { asset_type: 'native', balance: xlm(balance), selling_liabilities: xlm(selling) },
        ],
      },
    };
  };
}
