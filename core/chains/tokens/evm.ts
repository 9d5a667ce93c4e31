/** ERC-20 balances: one Multicall3 call where a chain has it, otherwise a batch of plain calls. */
import { createContract, ERC20, MULTICALL3_ABI } from 'micro-eth-signer/abi.js';
import * as v from 'valibot';
import { once } from '../../collections.ts';
import type { Host } from '../../net/host.ts';
import { Amount, LookupError, type Http } from '../../net/http.ts';
import { askWellFormed, isEvmAddress, PROBE_ADDRESS, sameAddress } from '../balances/evm/address.ts';
import { EXPLORER, explorerPath } from '../balances/evm/explorer.ts';
import { CELO, EVM_NETWORKS, type Network, type RpcNode } from '../balances/evm/networks.ts';
import {
  amountOr,
  askNode,
  callContract,
  CalledAmount,
  CALLS_PER_BATCH,
  HexBytes,
  ReturnedAmount,
} from '../balances/evm/rpc.ts';
import { currencyName } from '../currencies.ts';
import type { Holding, TokenSource } from './token.ts';

const balanceOf = once(() => createContract(ERC20).balanceOf);
const aggregate3 = once(() => createContract(MULTICALL3_ABI).aggregate3);

const STANDARDS: ReadonlySet<string> = new Set(['erc20', 'bep20']);
/** Well within the gas that public nodes allow one call. */
const HOLDINGS_PER_CALL = 100;

// No token is on every chain, but the SHA-256 precompile answers any call with one word, as `balanceOf` does.
// Unconfirmed: that every chain here keeps it.
const NODE_PROBE = '0x0000000000000000000000000000000000000002';

/** The explorer is asked about a real token. */
const EXPLORER_PROBES: ReadonlyMap<string, string> = new Map([
  ['ethereum', '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48'], // USDC
  ['bsc', '0x55d398326f99059fF775485246999027B3197955'], // USDT
  ['polygon', '0x3c499c542cEF5E3811e1192ce70d8cC03d5c3359'], // USDC
  ['avalanche_c_chain', '0xB97EF9Ef8734C71904D8002F8b6Bc66Dd9c48a6E'], // USDC
  ['ethereum_classic', '0x1953cab0E5bFa6D4a9BaD6E05fD46C1CC6527a5a'], // WETC
]);

const ExplorerRows = v.array(
  v.object({ address: v.string(), contract: v.string(), balance: v.optional(v.unknown()) }),
);

type Ask = (http: Http, holdings: readonly Holding[], purpose: string) => Promise<(bigint | LookupError)[]>;

function isErc20Holding({ owner, token }: Holding): boolean {
  return STANDARDS.has(token.standard) && isEvmAddress(owner) && isEvmAddress(token.contract);
}

function noBalance({ name }: Host): string {
  return `${name} gave no balance for this token`;
}

function throughMulticall(network: Network, node: RpcNode, multicall: string): Ask {
  return (http, holdings, purpose) => {
    const calls = holdings.map(({ owner, token }) => ({
      target: token.contract,
      allowFailure: true,
      callData: balanceOf().encodeInput(owner),
    }));
    return askNode(http, network, node, {
      purpose,
      calls: [callContract(multicall, aggregate3().encodeInput(calls))],
      read([result]) {
        const returns = aggregate3().decodeOutput(v.parse(HexBytes, result));
        // Returns carry no address, so they can be matched only when all are there.
        if (returns.length !== calls.length) throw new LookupError(noBalance(node.host));
        return returns.map(({ success, returnData }) =>
          amountOr(noBalance(node.host), ReturnedAmount, success ? returnData : null),
        );
      },
    });
  };
}

function throughPlainCalls(network: Network, node: RpcNode): Ask {
  return (http, holdings, purpose) =>
    askNode(http, network, node, {
      purpose,
      calls: holdings.map(({ owner, token }) => callContract(token.contract, balanceOf().encodeInput(owner))),
      read: (results) => results.map((result) => amountOr(noBalance(node.host), CalledAmount, result)),
    });
}

function throughExplorer(base: string): Ask {
  return (http, holdings, purpose) => {
    const body = holdings.map(({ owner, token }) => ({ address: owner, contract: token.contract }));
    return http.request({
      host: EXPLORER,
      path: `${base}/erc20/balances`,
      body,
      purpose,
      read({ json }) {
        const rows = v.parse(ExplorerRows, json);
        return body.map(({ address, contract }) => {
          const row = rows.find(
            (it) => sameAddress(it.address, address) && sameAddress(it.contract, contract),
          );
          return amountOr(noBalance(EXPLORER), Amount, row?.balance);
        });
      },
    });
  };
}

function sourcesOf(network: Network): TokenSource[] {
  const { currencyId, nodes, multicall } = network;
  const source = (host: Host, batchSize: number, probeContract: string, ask: Ask): TokenSource => ({
    currencyId,
    host,
    batchSize,
    probe: { owner: PROBE_ADDRESS, token: { contract: probeContract, standard: 'erc20' } },
    ask: (http, questions) =>
      askWellFormed(questions, isErc20Holding, 'It is not an ERC-20 holding', (holdings) =>
        ask(http, holdings, `${currencyName(currencyId)} token balances`),
      ),
  });
  const sources = nodes.map((node) =>
    multicall
      ? source(node.host, HOLDINGS_PER_CALL, NODE_PROBE, throughMulticall(network, node, multicall))
      : source(node.host, CALLS_PER_BATCH, NODE_PROBE, throughPlainCalls(network, node)),
  );
  const base = explorerPath(currencyId);
  const probeContract = EXPLORER_PROBES.get(currencyId);
  // Unconfirmed: how many rows the explorer takes. Ledger's apps set no bound.
  if (base && probeContract)
    sources.push(source(EXPLORER, HOLDINGS_PER_CALL, probeContract, throughExplorer(base)));
  return sources;
}

/** Each currency's sources are in the order to ask them. */
export const EVM_TOKEN_SOURCES: readonly TokenSource[] = [...EVM_NETWORKS, CELO].flatMap(sourcesOf);
