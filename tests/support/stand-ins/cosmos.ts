import type { Answer, Seen } from '../services.ts';

/** By address prefix: the denom, the chain registry's name and Ledger's subdomain. */
const CHAINS = {
  axelar: ['uaxl', 'axelar', 'axelar'],
  bbn: ['ubbn', 'babylon', 'babylon'],
  core: ['ucore', 'coreum', 'coreum'],
  cosmos: ['uatom', 'cosmoshub', 'cosmoshub4'],
  cro: ['basecro', 'cryptoorgchain'],
  desmos: ['udsm', 'desmos'],
  dydx: ['adydx', 'dydx', 'dydx'],
  inj: ['inj', 'injective', 'injective'],
  mantra: ['amantra', 'mantrachain'],
  n: ['unyx', 'nyx'],
  osmo: ['uosmo', 'osmosis', 'osmo'],
  persistence: ['uxprt', 'persistence'],
  quick: ['uqck', 'quicksilver'],
  secret: ['uscrt', 'secretnetwork'],
  stride: ['ustrd', 'stride'],
  xion: ['uxion', 'xion'],
  zen: ['urock', 'zenrock'],
};
const EPOCH = '4021';

export interface CosmosAccount {
  balance: bigint;
  delegations?: bigint[];
  unbondings?: bigint[];
  /** Babylon's delegations that wait for the end of the epoch. */
  queued?: bigint[];
}

/** The Cosmos SDK's REST API, for every chain. A funded account also holds a coin of another denom. */
export function cosmosStandIn(accounts: Record<string, CosmosAccount> = {}, pageSize = 100) {
  return ({ host, pathname, query }: Seen): Answer | undefined => {
    const viaDirectory = host === 'rest.cosmos.directory';
    const [prefix, [denom, name] = []] =
      Object.entries(CHAINS).find(([, [, name, ledger]]) =>
        viaDirectory ? pathname.startsWith(`/${name}/`) : host === `${ledger}.coin.ledger.com`,
      ) ?? [];
    if (!prefix) return;
    const path = viaDirectory ? pathname.slice(name.length + 1) : pathname;
    const coin = (amount) => ({ denom, amount: String(amount) });
    const page = (field, rows) => {
      // Real keys are base64, so these hold a plus sign that is lost unless it is escaped.
      const start = Number((query.get('pagination.key') ?? 'a+0').split('+')[1]);
      const end = start + pageSize;
      const pagination = { next_key: end < rows.length ? `a+${end}` : null, total: '0' };
      return { json: { [field]: rows.slice(start, end), pagination } };
    };

    if (prefix === 'bbn' && path === '/babylon/epoching/v1/current_epoch')
      return { json: { current_epoch: EPOCH, epoch_boundary: '1447560' } };
    if (prefix === 'bbn' && path === `/babylon/epoching/v1/epochs/${EPOCH}/messages`) {
      const messages = Object.entries(accounts).flatMap(([address, { queued = [] }]) =>
        queued.flatMap((amount) =>
          // An undelegation in the queue moves nothing yet, and must not be counted.
          ['MsgDelegate', 'MsgUndelegate'].map((type) => ({
            msg_type: `cosmos.staking.v1beta1.${type}`,
            msg: `delegator_address:"${address}" validator_address:"bbnvaloper1x" amount:<denom:"ubbn" amount:"${amount}" >`,
          })),
        ),
      );
      return page('msgs', messages);
    }

    const address = path.split('/')[5];
    if (!address?.startsWith(`${prefix}1`))
      return { status: 400, json: { code: 3, message: 'invalid address', details: [] } };
    const { balance, delegations = [], unbondings = [] } = accounts[address] ?? {};
    switch (path) {
      case `/cosmos/bank/v1beta1/balances/${address}`:
        return page('balances', balance ? [{ denom: 'ibc/27394FB0', amount: '777' }, coin(balance)] : []);
      case `/cosmos/staking/v1beta1/delegations/${address}`:
        return page(
          'delegation_responses',
          delegations.map((amount) => ({
            delegation: { delegator_address: address },
            balance: coin(amount),
          })),
        );
      case `/cosmos/staking/v1beta1/delegators/${address}/unbonding_delegations`:
        return page(
          'unbonding_responses',
          unbondings.map((amount) => ({
            delegator_address: address,
            entries: [{ initial_balance: String(amount), balance: String(amount) }],
          })),
        );
    }
  };
}
