import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers } from './kinds.ts';

export const POLKADOT_RULES: readonly Rule[] = [
  ...blockers([
    {
      id: 'below-existential-deposit',
      names: ['PolkadotDoMaxSendInstead', 'IconDoMaxSendInstead'],
      title: 'The send would leave less than the account’s existential deposit',
      cause:
        'Polkadot closes an account that falls below a minimum balance, and what is left in it is lost. {wallet} makes the same check for ICON.',
      advice:
        'Have the customer leave at least the minimum that the form shows, or use Send max to empty the account.',
      customer:
        'This would leave less than the network’s minimum balance in your account. Please send a smaller amount, or use Send max to empty it.',
    },
  ]),
  ...blockers(
    [
      {
        names: ['PolkadotBondMinimumAmount'],
        title: 'The amount is below Polkadot’s minimum bond',
        cause:
          'The total bonded has to reach a minimum that the network sets, and changes from time to time.',
        advice: 'Have the customer bond at least the minimum that the form shows.',
        customer: 'This is less than Polkadot’s minimum for staking. Please bond at least the amount shown.',
      },
      {
        names: ['PolkadotElectionClosed'],
        title: 'Polkadot is electing validators, so staking changes have to wait',
        cause:
          'Despite the error’s name, the election is still open. {wallet} holds staking actions back until it closes.',
        advice: 'Have the customer try again once the election is over. If it lasts for hours, escalate.',
        customer:
          'Polkadot is electing its validators, and staking changes are paused for a short while. Please try again later.',
      },
      {
        names: ['PolkadotMaxUnbonding'],
        title: 'The Polkadot account has too many unbondings under way',
        cause: 'An account can have 32 at once, counting those that have finished but were not withdrawn.',
        advice: 'Have the customer withdraw what has finished unbonding, or wait for the earliest to finish.',
        customer:
          'You have reached Polkadot’s limit on unbonding requests. Please withdraw any that have finished, or wait for one to finish.',
      },
      {
        names: ['PolkadotNoUnlockedBalance'],
        title: 'No DOT has finished unbonding',
        cause:
          'Bonded DOT has to be unbonded, and its unbonding period has to end, before it can be withdrawn.',
        advice: 'Have the customer sync and check when the unbonding ends.',
        customer:
          'There is nothing to withdraw yet. Your DOT can be withdrawn once it has been unbonded and the waiting period is over.',
      },
      {
        names: ['PolkadotNoNominations'],
        title: 'The Polkadot account has no nominations to stop',
        cause: 'It is not nominating any validators, or its nominations did not load.',
        advice: 'Have the customer sync. With no nominations, they can go straight on to unbond.',
        customer:
          'This account shows no nominations, so there is nothing to stop. Please let it synchronize if you expected some.',
      },
      {
        names: ['PolkadotNotValidator'],
        title: 'Some of the nominated addresses are not Polkadot validators',
        cause: 'A validator that was nominated earlier may have stopped validating.',
        advice:
          'Have the customer remove the addresses that the form names, and nominate current validators.',
        customer:
          'Some of your choices are not validators at present. Please remove them and choose others from the list.',
      },
      {
        names: ['PolkadotValidatorsRequired'],
        title: 'No Polkadot validator was nominated',
        cause: 'A nomination needs at least one validator.',
        advice:
          'Have the customer select at least one validator. If the list is empty, have them sync and reopen the form.',
        customer: 'Please select at least one validator to nominate.',
      },
      {
        names: ['PolkadotUnauthorizedOperation'],
        title: 'The Polkadot account is not allowed to take this staking action',
        cause:
          'It has nothing bonded, or another account is its controller, or the chosen controller already serves another account.',
        advice:
          'Have the customer sync, and check the bond and its controller on an explorer. If they do not know the controller, escalate.',
        customer:
          'This account cannot take that staking step. Please let it synchronize, and tell us if you ever set up staking with another wallet or account.',
      },
    ],
    { help: HELP.stakingPolkadot },
  ),
  ...advisories(
    [
      {
        names: ['PolkadotBondMinimumAmountWarning', 'PolkadotLowBondedBalance'],
        title: 'The DOT left bonded would be below Polkadot’s minimum',
        cause:
          'After this unbond or rebond, too little would be bonded to nominate. The network may refuse it, or unbond the remainder too.',
        advice:
          'Have the customer keep at least the minimum bonded, or stop nominating and unbond everything.',
        customer:
          'This would leave less than Polkadot’s minimum bonded. Please keep at least the amount shown, or unbond everything.',
      },
    ],
    { help: HELP.stakingPolkadot },
  ),
];
