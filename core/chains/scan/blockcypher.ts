import * as v from 'valibot';
import type { Host } from '../../net/host.ts';
import { Amount } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { addressState, Count, type AddressService } from './address-state.ts';

const HOST: Host = {
  name: 'api.blockcypher.com',
  operator: 'BlockCypher',
  rate: { requests: 3, perMs: 1000 },
  quota: { requests: 100, perMs: 3_600_000 },
};

/** One address a call: BlockCypher counts each address of a batch against the quota anyway. */
export function blockCypher(coin: 'ltc' | 'doge' | 'dash'): AddressService {
  return {
    host: HOST,
    ...oneByOne((http, address: string) =>
      http.request({
        host: HOST,
        path: `/v1/${coin}/main/addrs/${encodeURIComponent(address)}/balance`,
        purpose: 'Address balance',
        read({ json }) {
          const reply = v.parse(
            v.object({ address: v.optional(v.literal(address)), final_balance: Amount, final_n_tx: Count }),
            json,
          );
          return addressState(HOST, reply.final_balance, reply.final_n_tx);
        },
      }),
    ),
  };
}
