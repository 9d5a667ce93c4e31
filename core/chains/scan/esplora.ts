import * as v from 'valibot';
import { MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { addressState, Count, type AddressService } from './address-state.ts';

const Stats = v.object({ funded_txo_sum: Amount, spent_txo_sum: Amount, tx_count: Count });

function esplora(name: string, operator: string): AddressService {
  const host: Host = { name, operator, rate: MODEST_RATE };
  return {
    host,
    ...oneByOne((http, address: string) =>
      http.request({
        host,
        path: `/api/address/${encodeURIComponent(address)}`,
        purpose: 'Address balance',
        read({ json }) {
          const { chain_stats: mined, mempool_stats: pending } = v.parse(
            v.object({ address: v.optional(v.literal(address)), chain_stats: Stats, mempool_stats: Stats }),
            json,
          );
          return addressState(
            host,
            mined.funded_txo_sum + pending.funded_txo_sum - mined.spent_txo_sum - pending.spent_txo_sum,
            mined.tx_count + pending.tx_count,
          );
        },
      }),
    ),
  };
}

export const MEMPOOL_SPACE = esplora('mempool.space', 'mempool.space');
export const BLOCKSTREAM = esplora('blockstream.info', 'Blockstream');
export const LITECOIN_SPACE = esplora('litecoinspace.org', 'Litecoin Space');
