/** Aptos, Sui and MultiversX set a minimum both on what is moved and on what stays staked. */
import type { Rule } from '../../rule.ts';
import { blockers, blockersWith } from './kinds.ts';

export const MINIMUM_STAKE_RULES: readonly Rule[] = [
  ...blockersWith(
    {
      advice: 'Have the customer stake at least the minimum that the form shows, and keep a little for fees.',
      customer:
        'This is less than the network’s minimum for staking. Please stake at least the amount shown, and keep a little for fees.',
    },
    [
      {
        names: ['NotEnoughToStake'],
        title: 'The amount is below Aptos’s minimum stake',
        cause: 'A new stake needs about 11 APT, and a top-up at least 1 APT.',
      },
      {
        names: ['OneSuiMinForStake'],
        title: 'The amount is below Sui’s minimum stake',
        cause: 'Each stake has to be at least 1 SUI.',
      },
      {
        names: ['MultiversXMinDelegatedAmountError'],
        title: 'The amount is below MultiversX’s minimum delegation',
        cause: 'A delegation has to be at least 1 EGLD.',
      },
    ],
  ),
  ...blockersWith(
    {
      advice:
        'Have the customer move the whole stake, or choose an amount so that both it and the remainder reach the minimum.',
      customer:
        'The network sets a minimum on both the amount you move and the amount you leave. Please adjust the amount, or choose the whole stake.',
    },
    [
      {
        names: ['NotEnoughToUnstake'],
        title: 'The amount is below Aptos’s minimum to unstake',
        cause: 'A partial unstake has to be at least 10 APT.',
      },
      {
        names: ['UnstakeNotEnoughStakedBalanceLeft'],
        title: 'The unstake would leave too little APT staked',
        cause: 'If less than 10 APT would remain, Aptos unstakes all of it.',
      },
      {
        names: ['NotEnoughToRestake'],
        title: 'The amount is below Aptos’s minimum to restake',
        cause: 'Restaking part of what is being unstaked needs about 11 APT.',
      },
      {
        names: ['RestakeNotEnoughStakedBalanceLeft'],
        title: 'The restake would leave too little APT unstaking',
        cause: 'If less than about 11 APT would remain, Aptos restakes all of it.',
      },
      {
        names: ['OneSuiMinForUnstake'],
        title: 'The amount is below Sui’s minimum to unstake',
        cause: 'A partial unstake has to be at least 1 SUI.',
      },
      {
        names: ['OneSuiMinForUnstakeToBeLeft'],
        title: 'The unstake would leave less than 1 SUI staked',
        cause: 'Sui cannot split a stake so that either part is under 1 SUI.',
      },
      {
        names: ['MultiversXMinUndelegatedAmountError'],
        title: 'The amount is below MultiversX’s minimum to undelegate',
        cause: 'An undelegation has to be at least 1 EGLD.',
      },
      {
        names: ['MultiversXDelegationBelowMinimumError'],
        title: 'The undelegation would leave less than 1 EGLD delegated',
        cause: 'What stays with a validator has to be at least the minimum delegation.',
      },
    ],
  ),
  ...blockers([
    {
      names: ['SuiUnstakeExceedsStake'],
      title: 'The amount is more than that Sui stake holds',
      cause: 'Each stake is unstaked separately, and its rewards do not count towards the amount.',
      advice: 'Have the customer enter a smaller amount, or unstake the whole position.',
      customer: 'That is more than this stake holds. Please enter a smaller amount, or unstake all of it.',
    },
    {
      names: ['SuiStakeNotFound'],
      title: 'The Sui stake is missing from the account’s synced data',
      cause: 'The last sync was incomplete or is out of date, so a partial unstake cannot be checked.',
      advice:
        'Have the customer sync and choose the stake again. If it is gone, check the history for an earlier unstake.',
      customer: '{wallet} could not find this stake. Please let the account synchronize and choose it again.',
    },
  ]),
];
