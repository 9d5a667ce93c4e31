import type { Rule } from '../../rule.ts';
import { advisories, blockers } from './kinds.ts';

export const TEZOS_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['NotSupportedLegacyAddress'],
      title: 'The Tezos recipient is a KT address, which this version cannot send to',
      cause: 'KT addresses belong to contracts and to old-style delegation accounts.',
      advice: 'Have the customer update {wallet}, or ask the recipient for an address that starts with tz.',
      customer:
        'This version of {wallet} cannot send to an address that starts with KT. Please ask the recipient for one that starts with tz.',
    },
    {
      names: ['UnavailableTezosOriginatedAccountReceive'],
      title: 'An old Tezos KT sub-account cannot be used to receive',
      cause: '{wallet} only gives out the address of its parent account, which starts with tz.',
      advice: 'Have the customer receive into the parent account.',
      customer:
        'Please receive your Tezos in the main account, whose address starts with tz, rather than in this sub-account.',
    },
    {
      names: ['UnavailableTezosOriginatedAccountSend'],
      severity: 'critical',
      title: 'An old Tezos KT sub-account cannot be sent from',
      cause:
        'Tezos’s Babylon upgrade turned these accounts into contracts, which {wallet} cannot spend from.',
      advice:
        'The parent account still manages it. Have the customer connect their device to a Tezos wallet that supports KT accounts, and never type their recovery phrase into it.',
      customer:
        '{wallet} cannot send from this older type of Tezos account. You can connect your Ledger device to a Tezos wallet that supports it. Never type your recovery phrase into any app or website.',
    },
    {
      names: ['MustDelegateBeforeStaking'],
      title: 'The Tezos account has to delegate before it can stake',
      cause: 'Tez are staked with the account’s baker, and it has none yet.',
      advice:
        'Have the customer delegate to a baker that accepts staking, wait for that to confirm, and then stake.',
      customer: 'Please delegate this account to a validator first. Once that has confirmed, you can stake.',
    },
    {
      names: ['TezosNotEnoughStaked'],
      title: 'The amount is more than the Tezos account has staked',
      cause: 'Only staked tez can be unstaked. Tez that are merely delegated are not locked.',
      advice: 'Have the customer sync and unstake no more than the staked balance.',
      customer:
        'That is more than you have staked. Please enter a smaller amount. Funds that are only delegated do not need unstaking.',
    },
    {
      names: ['TezosStakeAmountTooSmall'],
      title: 'The amount is too small to stake on Tezos',
      cause: 'It is less than the smallest share of the baker’s stake.',
      advice: 'Have the customer stake a larger amount.',
      customer: 'This amount is too small to stake. Please enter a larger one.',
    },
    {
      names: ['TezosStakeBlockedByPendingUnstake'],
      title: 'Tezos cannot stake with the new baker until an earlier unstake has finished',
      cause: 'Changing baker unstakes what was with the old one, which takes about four days.',
      advice: 'Have the customer wait for the unstake to finish, and then stake again.',
      customer:
        'Your funds are still being unstaked from your previous validator, which takes about four days. You can stake with the new one after that.',
    },
    {
      names: ['UnsupportedTransactionMode', 'UnsupportedOperationKind'],
      title: 'This version cannot make that kind of Tezos operation',
      cause: 'The form or a live app asked for an operation that {wallet} does not know how to build.',
      advice: 'Have the customer update {wallet}. If it repeats, escalate with what they were trying to do.',
      customer:
        'This version of {wallet} cannot make that kind of Tezos transaction. Please update it and try again.',
    },
  ]),
  ...advisories([
    {
      names: ['RecommendSubAccountsToEmpty'],
      title: 'The Tezos account is being emptied while its sub-accounts still hold funds',
      cause: 'The parent account pays its KT sub-accounts’ fees, so it needs a balance until they are empty.',
      advice: 'Have the customer empty the sub-accounts first, or leave some tez for fees.',
      customer:
        'Please move the funds out of your sub-accounts first, or leave a little in this account to pay their fees.',
    },
  ]),
];
