import { HexAmount, LookupError } from '../../../net/http.ts';
import { currencyName } from '../../currencies.ts';
import { balanceOf, type Balance, type BalanceSource } from '../balance.ts';
import { askWellFormed, isEvmAddress, NOT_AN_ADDRESS, PROBE_ADDRESS } from './address.ts';
import type { Network, RpcNode } from './networks.ts';
import { amountOr, askNode, CALLS_PER_BATCH, getBalance, type RpcCall } from './rpc.ts';

/** Funds in a contract that Ledger counts towards the balance. */
export interface Stake {
  call(address: string): RpcCall;
  add(liquid: bigint, result: unknown): Balance;
}

/** A node cannot tell an emptied account from one that was never used, so zero is never `absent`. */
export function nodeSource(network: Network, node: RpcNode, stake?: Stake): BalanceSource {
  const { currencyId } = network;
  const { host } = node;
  return {
    currencyId,
    host,
    batchSize: Math.floor(CALLS_PER_BATCH / (stake ? 2 : 1)),
    probe: PROBE_ADDRESS,
    ask: (http, questions) =>
      askWellFormed(questions, isEvmAddress, NOT_AN_ADDRESS, (addresses) =>
        askNode(http, network, node, {
          purpose: `${currencyName(currencyId)} balance`,
          calls: [
            ...addresses.map(getBalance),
            ...addresses.flatMap((address) => stake?.call(address) ?? []),
          ],
          read: (results) =>
            addresses.map((_, i) => {
              const liquid = amountOr(`${host.name} gave no balance`, HexAmount, results[i]);
              if (liquid instanceof LookupError) return liquid;
              return stake?.add(liquid, results[addresses.length + i]) ?? balanceOf(liquid);
            }),
        }),
      ),
  };
}
