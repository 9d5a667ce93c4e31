import * as v from 'valibot';
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, readAs } from '../../net/http.ts';
import { leftOut, type AddressService } from './address-state.ts';

/** As many as Ledger's apps ask about in one call. */
export const KASPA_BATCH = 200;

const Balances = v.array(v.object({ address: v.string(), balance: Amount }));
const Activity = v.array(v.object({ address: v.string(), active: v.boolean() }));

function kaspaRest(host: Host): AddressService {
  return {
    host,
    batchSize: KASPA_BATCH,
    async ask(http, addresses) {
      const call = { host, body: { addresses } };
      const [balances, activity] = await Promise.all([
        http.request({
          ...call,
          path: '/addresses/balances',
          purpose: 'Address balances',
          read: readAs(Balances),
        }),
        http.request({
          ...call,
          path: '/addresses/active',
          purpose: 'Address activity',
          read: readAs(Activity),
        }),
      ]);
      return addresses.map((address) => {
        const balance = balances.find((row) => row.address === address)?.balance;
        const active = activity.find((row) => row.address === address)?.active;
        if (balance === undefined || active === undefined) return leftOut(host);
        return { balance, transactions: null, used: active || balance > 0n };
      });
    },
  };
}

export const KASPA_ORG = kaspaRest({ name: 'api.kaspa.org', operator: 'Kaspa', rate: MODEST_RATE });
export const LEDGER_KASPA = kaspaRest(ledgerHost('kaspa.coin.ledger.com'));
