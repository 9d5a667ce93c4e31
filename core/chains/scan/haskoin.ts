import * as v from 'valibot';
import { MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, readAs } from '../../net/http.ts';
import { addressState, Count, leftOut, withCashPrefix, type AddressService } from './address-state.ts';

const HOST: Host = { name: 'api.haskoin.com', operator: 'Haskoin', rate: MODEST_RATE };

const Balances = v.array(
  v.object({ address: v.string(), confirmed: Amount, unconfirmed: Amount, txs: Count }),
);

export const HASKOIN_BITCOIN_CASH: AddressService = {
  host: HOST,
  // Unconfirmed: the most that one call takes.
  batchSize: 20,
  async ask(http, questions) {
    const addresses = questions.map(withCashPrefix);
    const rows = await http.request({
      host: HOST,
      path: `/bch/address/balances?addresses=${addresses.map(encodeURIComponent).join(',')}`,
      purpose: 'Address balances',
      read: readAs(Balances),
    });
    return addresses.map((address) => {
      const row = rows.find((other) => withCashPrefix(other.address) === address);
      return row ? addressState(HOST, row.confirmed + row.unconfirmed, row.txs) : leftOut(HOST);
    });
  },
};
