import type { AddressService, AddressSource } from './address-state.ts';
import { blockCypher } from './blockcypher.ts';
import { BLOCKSTREAM, LITECOIN_SPACE, MEMPOOL_SPACE } from './esplora.ts';
import { HASKOIN_BITCOIN_CASH } from './haskoin.ts';
import { KASPA_ORG, LEDGER_KASPA } from './kaspa.ts';
import { ledgerExplorer } from './ledger-explorer.ts';

function coin(currencyId: string, probe: string, ...services: AddressService[]): AddressSource[] {
  return services.map((service) => ({ ...service, currencyId, probe }));
}

/** First choice first. Each probe is the first address of BIP 39's public test phrase on that coin. */
export const ADDRESS_SOURCES: readonly AddressSource[] = [
  coin('bitcoin', '1LqBGSKuX5yYUonjxT5qGfpUsXKYYWeabA', MEMPOOL_SPACE, BLOCKSTREAM, ledgerExplorer('btc')),
  coin(
    'litecoin',
    'LUWPbpM43E2p7ZSh8cyTBEkvpHmr3cB8Ez',
    LITECOIN_SPACE,
    ledgerExplorer('ltc'),
    blockCypher('ltc'),
  ),
  coin('dogecoin', 'DBus3bamQjgJULBJtYXpEzDWQRwF5iwxgC', ledgerExplorer('doge'), blockCypher('doge')),
  coin(
    'bitcoin_cash',
    'bitcoincash:qqyx49mu0kkn9ftfj6hje6g2wfer34yfnq5tahq3q6',
    ledgerExplorer('bch'),
    HASKOIN_BITCOIN_CASH,
  ),
  coin('dash', 'XoJA8qE3N2Y3jMLEtZ3vcN42qseZ8LvFf5', ledgerExplorer('dash'), blockCypher('dash')),
  // Unconfirmed: that Ledger still runs an explorer for each of the smaller coins.
  coin('zcash', 't1XVXWCvpMgBvUaed4XDqWtgQgJSu1Ghz7F', ledgerExplorer('zec')),
  coin('digibyte', 'DG1KhhBKpsyWXTakHNezaDQ34focsXjN1i', ledgerExplorer('dgb')),
  coin('bitcoin_gold', 'GeTZ7bjfXtGsyEcerSSFJNUSZwLfjtCJX9', ledgerExplorer('btg')),
  coin('qtum', 'QPvRe2C17qk24K6v5gTg7CPghZ8b4WMxZP', ledgerExplorer('qtum')),
  coin('komodo', 'RW8gfgpCUdgZbkPAs1uJQF2S9681JVkGRi', ledgerExplorer('kmd')),
  coin('zencash', 'zngWJRgpBa45KUeRuCmdMsqti4ohhe9sVwC', ledgerExplorer('zen')),
  coin('decred', 'Dso5BhFYjnymYwAzsCDEUENmmh7Y9TA4FM7', ledgerExplorer('dcr')),
  // No fallback: Bitcoin's test networks share their addresses, and the wrong one would answer zero.
  coin('bitcoin_testnet', 'tb1q6rz28mcfaxtmd6v789l9rrlrusdprr9pqcpvkl', ledgerExplorer('btc_testnet')),
  coin(
    'kaspa',
    'kaspa:qqd6e65yefepe9wk0m9vuxdufxd80sphy67gwwd0vdaumzdt4tc9s3qt0lqeh',
    KASPA_ORG,
    LEDGER_KASPA,
  ),
].flat();
