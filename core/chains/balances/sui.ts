/** Stakes are objects of their own, and outside Ledger's Sui balance. */
import * as v from 'valibot';
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, readAs } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type BalanceSource } from './balance.ts';

const HOSTS: readonly Host[] = [
  { name: 'graphql.mainnet.sui.io', operator: 'Sui Foundation', rate: MODEST_RATE },
  ledgerHost('sui.coin.ledger.com'),
];

const QUERY =
  'query ($address: SuiAddress!) { address(address: $address) { balance(coinType: "0x2::sui::SUI") { totalBalance } } }';

/** An address with no coins gets "0". A null means that the service could not say. */
const BalanceReply = v.object({
  data: v.object({ address: v.object({ balance: v.object({ totalBalance: Amount }) }) }),
  errors: v.nullish(v.strictTuple([])),
});

export const SUI_SOURCES: readonly BalanceSource[] = HOSTS.map((host) => ({
  currencyId: 'sui',
  host,
  probe: `0x${'0'.repeat(64)}`,
  ...oneByOne(async (http, address: string) => {
    const { data } = await http.request({
      host,
      path: '/graphql',
      body: { query: QUERY, variables: { address } },
      purpose: 'Sui balance',
      read: readAs(BalanceReply),
    });
    return balanceOf(data.address.balance.totalBalance);
  }),
}));
