import type { Answer, Seen } from '../services.ts';

/** Koios, by stake address. `balance` is the sum of the UTXOs. Rows do not come in the order asked. */
export function cardanoStandIn(
  accounts: Record<string, { balance: bigint; rewards?: bigint; drep?: string }> = {},
) {
  return ({ host, pathname, body, text }: Seen): Answer | undefined => {
    if (host !== 'api.koios.rest' || pathname !== '/api/v1/account_info') return;
    if (text.length > 1000) return { status: 413, text: 'Payload too large' };
    const rows = body._stake_addresses
      .filter((address) => accounts[address])
      .map((address) => {
        const { balance, rewards = 0n, drep = null } = accounts[address];
        return {
          stake_address: address,
          status: 'registered',
          delegated_drep: drep,
          total_balance: String(balance + rewards),
          utxo: String(balance),
          rewards_available: String(rewards),
          deposit: '2000000',
        };
      });
    return { json: rows.reverse() };
  };
}
