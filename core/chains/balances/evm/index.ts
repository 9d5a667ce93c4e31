import type { BalanceSource } from '../balance.ts';
import { LOCKED_CELO } from './celo.ts';
import { explorerSources } from './explorer.ts';
import { CELO, EVM_NETWORKS } from './networks.ts';
import { nodeSource } from './node.ts';

/** Each currency's sources are in the order to ask them. The explorer comes last, since it takes no batches. */
export const EVM_SOURCES: readonly BalanceSource[] = [
  ...EVM_NETWORKS.flatMap((network) => [
    ...network.nodes.map((node) => nodeSource(network, node)),
    ...explorerSources(network.currencyId),
  ]),
  ...CELO.nodes.map((node) => nodeSource(CELO, node, LOCKED_CELO)),
];
