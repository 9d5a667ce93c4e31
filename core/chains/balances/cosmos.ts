import { sha256 } from '@noble/hashes/sha2.js';
import { utf8ToBytes } from '@noble/hashes/utils.js';
import { bech32 } from '@scure/base';
import * as v from 'valibot';
import { ledgerHost, MODEST_RATE, type Host } from '../../net/host.ts';
import { Amount, asLookupError, readAs, type Http } from '../../net/http.ts';
import { currencyName } from '../currencies.ts';
import { oneByOne } from '../source.ts';
import { balanceOf, type Balance, type BalanceSource } from './balance.ts';

interface Chain {
  currencyId: string;
  denom: string;
  /** What its addresses start with. */
  prefix: string;
  /** Its name in the Cosmos chain registry, which the directory routes by. */
  directory: string;
  /** Its subdomain of coin.ledger.com. */
  ledger?: string;
}

/** Stargaze and BNB Beacon Chain are left out: the chain registry lists neither, and Ledger hosts no node. */
const CHAINS: readonly Chain[] = [
  { currencyId: 'axelar', denom: 'uaxl', prefix: 'axelar', directory: 'axelar', ledger: 'axelar' },
  { currencyId: 'babylon', denom: 'ubbn', prefix: 'bbn', directory: 'babylon', ledger: 'babylon' },
  { currencyId: 'coreum', denom: 'ucore', prefix: 'core', directory: 'coreum', ledger: 'coreum' },
  { currencyId: 'cosmos', denom: 'uatom', prefix: 'cosmos', directory: 'cosmoshub', ledger: 'cosmoshub4' },
  { currencyId: 'crypto_org', denom: 'basecro', prefix: 'cro', directory: 'cryptoorgchain' },
  { currencyId: 'desmos', denom: 'udsm', prefix: 'desmos', directory: 'desmos' },
  { currencyId: 'dydx', denom: 'adydx', prefix: 'dydx', directory: 'dydx', ledger: 'dydx' },
  { currencyId: 'injective', denom: 'inj', prefix: 'inj', directory: 'injective', ledger: 'injective' },
  { currencyId: 'mantra', denom: 'amantra', prefix: 'mantra', directory: 'mantrachain' },
  { currencyId: 'nyx', denom: 'unyx', prefix: 'n', directory: 'nyx' },
  { currencyId: 'osmo', denom: 'uosmo', prefix: 'osmo', directory: 'osmosis', ledger: 'osmo' },
  { currencyId: 'persistence', denom: 'uxprt', prefix: 'persistence', directory: 'persistence' },
  { currencyId: 'quicksilver', denom: 'uqck', prefix: 'quick', directory: 'quicksilver' },
  { currencyId: 'secret_network', denom: 'uscrt', prefix: 'secret', directory: 'secretnetwork' },
  { currencyId: 'stride', denom: 'ustrd', prefix: 'stride', directory: 'stride' },
  { currencyId: 'xion', denom: 'uxion', prefix: 'xion', directory: 'xion' },
  { currencyId: 'zenrock', denom: 'urock', prefix: 'zen', directory: 'zenrock' },
];

const DIRECTORY: Host = { name: 'rest.cosmos.directory', operator: 'ECO Stake', rate: MODEST_RATE };
/** Every Cosmos chain has this module account, whose address is the hash of its name. */
const FEE_COLLECTOR = bech32.toWords(sha256(utf8ToBytes('fee_collector')).slice(0, 20));
const PAGE_SIZE = 200;
const MAX_PAGES = 10;

/** One chain's REST API on one host. */
interface Endpoint {
  chain: Chain;
  host: Host;
  base: string;
}

/** With a `gap`, the amount is a lower bound. */
interface Sum {
  amount: bigint;
  gap: string | null;
}

const NOTHING: Sum = { amount: 0n, gap: null };

const Coin = v.object({ denom: v.string(), amount: Amount });
const Paged = v.object({ pagination: v.nullish(v.object({ next_key: v.nullish(v.string()) })) });
const Bank = v.object({ balances: v.array(Coin) });
const Delegations = v.object({ delegation_responses: v.array(v.object({ balance: Coin })) });
const Unbondings = v.object({
  unbonding_responses: v.array(
    v.object({ entries: v.array(v.object({ initial_balance: v.optional(Amount), balance: Amount })) }),
  ),
});
const Epoch = v.object({ current_epoch: Amount });
const EpochQueue = v.object({ msgs: v.array(v.object({ msg_type: v.string(), msg: v.string() })) });

function amountsIn({ denom }: Chain, coins: v.InferOutput<typeof Coin>[]): bigint[] {
  return coins.filter((coin) => coin.denom === denom).map((coin) => coin.amount);
}

async function sumList(
  http: Http,
  { chain, host, base }: Endpoint,
  what: string,
  path: string,
  amountsOf: (page: unknown) => bigint[],
): Promise<Sum> {
  let amount = 0n;
  let from = '';
  for (let page = 0; page < MAX_PAGES; page++) {
    const { amounts, next } = await http.request({
      host,
      path: `${base}${path}?pagination.limit=${PAGE_SIZE}${from}`,
      purpose: `${currencyName(chain.currencyId)} ${what}`,
      read: ({ json }) => ({ amounts: amountsOf(json), next: v.parse(Paged, json).pagination?.next_key }),
    });
    amount = amounts.reduce((sum, each) => sum + each, amount);
    if (!next) return { amount, gap: null };
    from = `&pagination.key=${encodeURIComponent(next)}`;
  }
  return { amount, gap: `The list of ${what} is too long to read to its end` };
}

function unknownStake(error: unknown): Sum {
  return { amount: 0n, gap: `Staked funds could not be checked: ${asLookupError(error).message}` };
}

/** A queued message is protobuf text: `delegator_address:"bbn1…" … amount:<denom:"ubbn" amount:"5" >`. */
function readQueuedDelegation(text: string): v.InferOutput<typeof Coin> & { delegator: string } {
  const field = (name: string): string | undefined => new RegExp(`\\b${name}:\\s*"([^"]+)"`).exec(text)?.[1];
  return v.parse(v.object({ ...Coin.entries, delegator: v.string() }), {
    delegator: field('delegator_address'),
    denom: field('denom'),
    amount: field('amount'),
  });
}

/** On Babylon a new delegation leaves the bank at once, but is listed as stake only when its epoch ends. */
async function sumQueuedDelegations(http: Http, endpoint: Endpoint, address: string): Promise<Sum> {
  const { current_epoch: epoch } = await http.request({
    host: endpoint.host,
    path: `${endpoint.base}/babylon/epoching/v1/current_epoch`,
    purpose: 'Babylon epoch',
    read: readAs(Epoch),
  });
  return sumList(
    http,
    endpoint,
    'queued delegations',
    `/babylon/epoching/v1/epochs/${epoch}/messages`,
    (page) =>
      amountsIn(
        endpoint.chain,
        v
          .parse(EpochQueue, page)
          .msgs.filter(({ msg_type }) => msg_type.endsWith('MsgDelegate'))
          .map(({ msg }) => readQueuedDelegation(msg))
          .filter(({ delegator }) => delegator === address),
      ),
  );
}

async function askBalance(http: Http, endpoint: Endpoint, address: string): Promise<Balance> {
  const { chain } = endpoint;
  const account = encodeURIComponent(address);
  const staking = '/cosmos/staking/v1beta1';
  const bank = await sumList(http, endpoint, 'balances', `/cosmos/bank/v1beta1/balances/${account}`, (page) =>
    amountsIn(chain, v.parse(Bank, page).balances),
  );
  // Read before the delegations, so that an epoch ending in between cannot hide funds from both lists.
  const queued =
    chain.currencyId === 'babylon'
      ? await sumQueuedDelegations(http, endpoint, address).catch(unknownStake)
      : NOTHING;
  const listed = await Promise.all([
    sumList(http, endpoint, 'delegations', `${staking}/delegations/${account}`, (page) =>
      amountsIn(
        chain,
        v.parse(Delegations, page).delegation_responses.map(({ balance }) => balance),
      ),
    ).catch(unknownStake),
    // Ledger counts an unbonding at its first amount, before any slashing.
    sumList(http, endpoint, 'unbondings', `${staking}/delegators/${account}/unbonding_delegations`, (page) =>
      v
        .parse(Unbondings, page)
        .unbonding_responses.flatMap(({ entries }) => entries)
        .map((entry) => entry.initial_balance ?? entry.balance),
    ).catch(unknownStake),
  ]);

  const stakes = [queued, ...listed];
  const staked = stakes.reduce((sum, { amount }) => sum + amount, 0n);
  const stakeGap = stakes.find(({ gap }) => gap)?.gap ?? null;
  return balanceOf(bank.amount + staked, {
    liquid: bank.gap ? null : bank.amount,
    staked: stakeGap ? null : staked,
    incomplete: bank.gap ?? stakeGap,
  });
}

function endpointsOf(chain: Chain): Endpoint[] {
  const directory = { chain, host: DIRECTORY, base: `/${chain.directory}` };
  if (!chain.ledger) return [directory];
  return [{ chain, host: ledgerHost(`${chain.ledger}.coin.ledger.com`), base: '' }, directory];
}

export const COSMOS_SOURCES: readonly BalanceSource[] = CHAINS.flatMap(endpointsOf).map((endpoint) => ({
  currencyId: endpoint.chain.currencyId,
  host: endpoint.host,
  probe: bech32.encode(endpoint.chain.prefix, FEE_COLLECTOR),
  ...oneByOne((http, address: string) => askBalance(http, endpoint, address)),
}));
