import type { Answer, Seen } from '../services.ts';

export interface NearAccount {
  /** Left out for a deleted account. */
  amount?: bigint;
  storageBytes?: number;
  pools?: Record<string, { staked: bigint; unstaked: bigint }>;
}

const NODES = ['near.coin.ledger.com/node', 'free.rpc.fastnear.com/'];
const POOL_FIELDS = { get_account_staked_balance: 'staked', get_account_unstaked_balance: 'unstaked' };

/** Both nodes and both indexers. */
export function nearStandIn(accounts: Record<string, NearAccount> = {}) {
  const poolsOf = (address) => Object.keys(accounts[address]?.pools ?? {});

  function query({ request_type, account_id, method_name, args_base64 }) {
    if (request_type === 'call_function') {
      const owner = JSON.parse(atob(args_base64)).account_id;
      const amount = accounts[owner].pools[account_id][POOL_FIELDS[method_name]];
      return { result: { result: [...Buffer.from(`"${amount}"`)], logs: [] } };
    }
    const { amount, storageBytes = 182 } = accounts[account_id] ?? {};
    if (amount !== undefined)
      return { result: { amount: String(amount), locked: '0', storage_usage: storageBytes } };
    const cause = { name: 'UNKNOWN_ACCOUNT', info: { requested_account_id: account_id } };
    return { error: { name: 'HANDLER_ERROR', cause, code: -32000, message: 'Server error' } };
  }

  return ({ host, pathname, body }: Seen): Answer | undefined => {
    const url = host + pathname;
    if (NODES.includes(url) && body.method === 'query')
      return { json: { jsonrpc: '2.0', id: body.id, ...query(body.params) } };
    const depositor = /^near-indexer\.coin\.ledger\.com\/v3\/kitwallet\/staking-deposits\/([^/]+)$/.exec(
      url,
    )?.[1];
    if (depositor)
      return { json: poolsOf(depositor).map((validator_id) => ({ deposit: '1', validator_id })) };
    const account_id = /^api\.fastnear\.com\/v1\/account\/([^/]+)\/staking$/.exec(url)?.[1];
    return account_id && { json: { account_id, pools: poolsOf(account_id).map((pool_id) => ({ pool_id })) } };
  };
}
