import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { blockers, blockersWith } from './kinds.ts';

export const SOLANA_STAKING_RULES: readonly Rule[] = [
  ...blockersWith(
    {
      advice:
        'Have the customer sync and look at the stake’s status. A change takes effect when the epoch ends, which can take two or three days.',
      customer:
        'Your stake is not ready for this step. Please let the account synchronize and check the stake’s status. Changes can take two or three days on Solana.',
      help: HELP.stakingSolana,
    },
    [
      {
        names: ['SolanaStakeAccountIsNotDelegatable'],
        title: 'The Solana stake is already delegated',
        cause: 'It is active or activating. To change validator, it has to be deactivated first.',
      },
      {
        names: ['SolanaStakeAccountIsNotUndelegatable'],
        title: 'The Solana stake is already deactivated or deactivating',
        cause:
          'Only an active or activating stake can be deactivated. Once it is inactive, the next step is to withdraw.',
      },
      {
        names: ['SolanaStakeAccountValidatorIsUnchangeable'],
        title: 'The Solana stake cannot change validator while it is deactivating',
        cause: 'Until it is inactive, it can only be reactivated with the same validator.',
      },
      {
        names: ['SolanaStakeAccountNothingToWithdraw'],
        title: 'The Solana stake has nothing to withdraw yet',
        cause: 'Staked SOL can be withdrawn only after it has been deactivated and has become inactive.',
      },
    ],
  ),
  ...blockers(
    [
      {
        names: ['SolanaStakeAccountAmountTooLow'],
        title: 'The amount is below Solana’s minimum stake',
        cause: 'A new stake account needs the network’s minimum delegation, besides its rent and the fee.',
        advice:
          'Have the customer stake at least the minimum that the form shows, and keep some SOL for fees.',
        customer:
          'This amount is below Solana’s minimum for staking. Please stake at least the amount shown, and keep a little SOL for fees.',
      },
      {
        names: ['SolanaStakeAccountNotFound', 'SolanaStakeAccountRequired'],
        title: 'The Solana stake account was not found',
        cause:
          'None was chosen, or it is not among the stakes from the last sync. It may already have been withdrawn.',
        advice:
          'Have the customer sync and choose the stake again. If it is gone, check its history on an explorer.',
        customer:
          '{wallet} could not find this stake. Please let the account synchronize and choose it again.',
      },
      {
        names: ['SolanaInvalidValidator'],
        title: 'The chosen address is not a Solana validator',
        cause: 'No vote account was found at that address.',
        advice: 'Have the customer sync and choose a validator from the list.',
        customer: 'That validator could not be found. Please choose another one from the list.',
      },
      {
        names: ['SolanaStakeNoWithdrawAuth', 'SolanaStakeNoStakeAuth'],
        severity: 'critical',
        title: 'The account does not have authority over this Solana stake',
        cause:
          'Another address holds the stake’s authority. That can be deliberate, as with a staking service, but signing a malicious transaction also hands it over.',
        advice:
          'Look up the stake’s withdraw authority on an explorer. If the customer does not know that address, treat it as a possible theft and escalate. Never ask for a recovery phrase.',
        customer:
          'Another address controls this stake, so this account cannot manage it. Did you set it up through another service or wallet? Until we have checked, please sign nothing unfamiliar, and never share your recovery phrase.',
      },
    ],
    { help: HELP.stakingSolana },
  ),
];
