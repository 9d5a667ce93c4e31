/** Where each EVM mainnet is asked, from Ledger's configuration and viem's list of chains. */
import { MULTICALL3 } from 'micro-eth-signer/abi.js';
import { ledgerHost, MODEST_RATE, type Host } from '../../../net/host.ts';

export interface RpcNode {
  host: Host;
  path: string;
}

export interface Network {
  currencyId: string;
  chainId: number;
  /** In the order they are asked. */
  nodes: readonly RpcNode[];
  /** Null where none is known to be deployed. */
  multicall: string | null;
}

function ledger(name: string, path = '/'): RpcNode {
  return { host: ledgerHost(`${name}.coin.ledger.com`), path };
}

// Unconfirmed: PublicNode's names are those in common use, and it may have retired some.
function publicNode(name: string): RpcNode {
  return {
    host: { name: `${name}-rpc.publicnode.com`, operator: 'PublicNode', rate: MODEST_RATE },
    path: '/',
  };
}

// Unconfirmed: that each takes batches of ten, and limits of their own.
function other(operator: string, name: string, path = '/', rate = MODEST_RATE): RpcNode {
  return { host: { name, operator, rate }, path };
}

function network(
  currencyId: string,
  chainId: number,
  nodes: readonly RpcNode[],
  multicall: string | null = MULTICALL3,
): Network {
  return { currencyId, chainId, nodes, multicall };
}

export const CELO: Network = network('celo', 42220, [ledger('celo', '/archive'), publicNode('celo')]);

/**
 * Every domain costs a browser permission, so a chain's own node is listed only where Ledger and PublicNode
 * do not already make two. Expanse, GoChain and Wanchain are left out: the registry gives them 8 decimals
 * where their nodes count in 18.
 */
// prettier-ignore
export const EVM_NETWORKS: readonly Network[] = [
  // Ledger has an explorer for these five, and no node.
  network('ethereum', 1, [publicNode('ethereum')]),
  network('bsc', 56, [publicNode('bsc')]),
  network('polygon', 137, [publicNode('polygon-bor')]),
  network('avalanche_c_chain', 43114, [publicNode('avalanche-c-chain')]),
  network('ethereum_classic', 61, [other('Rivet', 'etc.rivet.link')], null),

  network('adi', 36900, [other('ADI Foundation', 'rpc.adifoundation.ai')], null),
  network('arbitrum', 42161, [ledger('arbitrum'), publicNode('arbitrum-one')]),
  network('arc', 5042, [ledger('arc'), other('Arc', 'rpc.mainnet.arc.io')]),
  network('astar', 592, [ledger('astar'), other('OnFinality', 'astar.api.onfinality.io', '/public')]),
  network('base', 8453, [ledger('base'), publicNode('base')]),
  network('berachain', 80094, [ledger('berachain'), publicNode('berachain')]),
  network('bitlayer', 200901, [other('Bitlayer', 'rpc.bitlayer.org'), other('Bitlayer', 'rpc.bitlayer-rpc.com')], '0x5B256fE9e993902eCe49D138a5b1162cBb529474'),
  network('bittorrent', 199, [ledger('bittorrent'), other('BitTorrent Chain', 'rpc.bittorrentchain.io')]),
  network('blast', 81457, [ledger('blast'), publicNode('blast')]),
  network('boba', 288, [ledger('boba'), other('Boba Network', 'mainnet.boba.network')]),
  network('core', 1116, [ledger('core'), other('Core DAO', 'rpc.coredao.org')]),
  network('cronos', 25, [ledger('cronos'), publicNode('cronos-evm')]),
  network('energy_web', 246, [other('Energy Web', 'rpc.energyweb.org')], null),
  network('etherlink', 42793, [other('Etherlink', 'node.mainnet.etherlink.com')]),
  network('fantom', 250, [ledger('fantom'), other('thirdweb', '250.rpc.thirdweb.com')]),
  network('flare', 14, [ledger('flare', '/ext/bc/C/rpc'), other('Flare', 'flare-api.flare.network', '/ext/C/rpc')]),
  network('hpb', 269, [other('HPB', 'hpbnode.com')], null),
  network('hyperevm', 999, [ledger('hyperliquid'), other('Hyperliquid', 'rpc.hyperliquid.xyz', '/evm', { requests: 100, perMs: 60_000 })]),
  network('klaytn', 8217, [ledger('kaia'), other('Kaia', 'public-en.node.kaia.io')]),
  network('linea', 59144, [ledger('linea'), publicNode('linea')]),
  network('lukso', 42, [ledger('lukso'), other('LUKSO', 'rpc.mainnet.lukso.network')]),
  network('mantle', 5000, [other('Mantle', 'rpc.mantle.xyz'), publicNode('mantle')]),
  network('metis', 1088, [ledger('metis'), publicNode('metis')]),
  network('monad', 143, [ledger('monad'), other('Monad', 'rpc.monad.xyz')]),
  network('moonbeam', 1284, [ledger('moonbeam'), publicNode('moonbeam')]),
  network('moonriver', 1285, [ledger('moonriver'), publicNode('moonriver')]),
  network('neon_evm', 245022934, [ledger('neon-evm'), other('P2P.org', 'neon-proxy-mainnet.solana.p2p.org')]),
  network('optimism', 10, [ledger('optimism'), publicNode('optimism')]),
  network('polygon_zk_evm', 1101, [ledger('polygon-zkevm'), other('Polygon', 'zkevm-rpc.com')]),
  network('robinhood', 4663, [other('Robinhood', 'rpc.mainnet.chain.robinhood.com'), publicNode('robinhood')]),
  network('rsk', 30, [ledger('rsk'), other('Rootstock', 'public-node.rsk.co')]),
  network('scroll', 534352, [ledger('scroll'), publicNode('scroll')]),
  network('sei_evm', 1329, [ledger('sei-evm'), publicNode('sei-evm')]),
  network('shape', 360, [other('Shape', 'mainnet.shape.network')]),
  network('somnia', 5031, [publicNode('somnia'), other('Somnia', 'api.infra.mainnet.somnia.network')], '0x5e44F178E8cF9B2F5409B6f18ce936aB817C5a11'),
  network('songbird', 19, [other('Flare', 'songbird-api.flare.network', '/ext/C/rpc')]),
  network('sonic', 146, [ledger('sonic'), publicNode('sonic')]),
  network('story', 1514, [ledger('story'), other('Story', 'mainnet.datarpc.io')]),
  network('syscoin', 57, [ledger('syscoin'), publicNode('syscoin-evm')]),
  network('telos_evm', 40, [ledger('telos-evm'), other('Telos', 'rpc.telos.net')]),
  network('thundercore', 108, [other('ThunderCore', 'mainnet-rpc.thundercore.com')]),
  network('tomo', 88, [other('Viction', 'rpc.viction.xyz')], null),
  network('ubiq', 8, [other('Ubiq', 'pyrus2.ubiqscan.io')], null),
  network('unichain', 130, [publicNode('unichain'), other('Unichain', 'mainnet.unichain.org')]),
  network('velas_evm', 106, [other('Velas', 'evmexplorer.velas.com', '/rpc')]),
  network('zero_gravity', 16661, [ledger('zero-gravity'), other('0G', 'evmrpc.0g.ai')], null),
  network('zksync', 324, [ledger('zksync'), other('Matter Labs', 'mainnet.era.zksync.io')], '0xF9cda624FBC7e059355ce98a31693d299FACd963'),
];
