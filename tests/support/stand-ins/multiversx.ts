import type { Answer, Seen } from '../services.ts';

export interface MultiversxAccount {
  balance: bigint;
  delegations?: { active: bigint; rewards: bigint; undelegated: bigint[] }[];
}

const BALANCE = /^(?:elrond\.coin\.ledger\.com|api\.multiversx\.com)\/accounts\/(\w+)$/;
const LEDGER_STAKE = /^delegations-elrond\.coin\.ledger\.com\/accounts\/(\w+)\/delegations$/;
const PUBLIC_STAKE = /^api\.multiversx\.com\/accounts\/(\w+)\/delegation$/;

export function multiversxStandIn(accounts: Record<string, MultiversxAccount> = {}) {
  return ({ host, pathname }: Seen): Answer | undefined => {
    const url = host + pathname;
    const address = (BALANCE.exec(url) ?? LEDGER_STAKE.exec(url) ?? PUBLIC_STAKE.exec(url))?.[1];
    if (!address) return undefined;
    const { balance = 0n, delegations = [] } = accounts[address] ?? {};
    if (BALANCE.test(url)) return { json: { address, balance: String(balance), nonce: 0 } };
    return {
      json: delegations.map(({ active, rewards, undelegated }) => ({
        address,
        userActiveStake: String(active),
        claimableRewards: String(rewards),
        userUnBondable: String(undelegated.reduce((sum, amount) => sum + amount, 0n)),
        userUndelegatedList: undelegated.map((amount) => ({ amount: String(amount), seconds: 0 })),
      })),
    };
  };
}
