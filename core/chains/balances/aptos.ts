/** Pool stake is outside Ledger's Aptos balance, unless a setting that is off by default is turned on. */
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, readAs } from '../../net/http.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type BalanceSource } from './balance.ts';

function aptosSource(host: Host, base: string): BalanceSource {
  return {
    currencyId: 'aptos',
    host,
    // The framework's own account.
    probe: `0x${'1'.padStart(64, '0')}`,
    ...oneByOne(async (http, address: string) =>
      balanceOf(
        await http.request({
          host,
          // This counts APT both as a coin and as a fungible asset; the CoinStore resource has only the first.
          path: `${base}/accounts/${encodeURIComponent(address)}/balance/0x1::aptos_coin::AptosCoin`,
          purpose: 'Aptos balance',
          read: readAs(Amount),
        }),
      ),
    ),
  };
}

export const APTOS_SOURCES: readonly BalanceSource[] = [
  aptosSource({ name: 'api.mainnet.aptoslabs.com', operator: 'Aptos Labs', rate: MODEST_RATE }, '/v1'),
  aptosSource(ledgerHost('apt.coin.ledger.com'), '/node/v1'),
];
