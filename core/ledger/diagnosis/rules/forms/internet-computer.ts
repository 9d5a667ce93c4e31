/** Staking on the Internet Computer, where a stake is called a neuron. */
import type { Rule } from '../../rule.ts';
import { advisories, blockers, blockersWith } from './kinds.ts';

export const INTERNET_COMPUTER_RULES: readonly Rule[] = [
  ...blockersWith(
    {
      advice:
        'Have the customer choose a dissolve delay within the limits that the form shows, and no shorter than the current one.',
      customer:
        'That lock-up period cannot be set. Please choose one within the limits shown, and no shorter than the current one.',
    },
    [
      {
        names: ['ICPDissolveDelayLTMin'],
        title: 'The ICP neuron’s dissolve delay is too short',
        cause: 'It is below the network’s minimum, or is not a valid length of time.',
      },
      {
        names: ['ICPDissolveDelayGTMax'],
        title: 'The ICP neuron’s dissolve delay is too long',
        cause: 'The total would be over the network’s maximum.',
      },
      {
        names: ['ICPDissolveDelayLTCurrent'],
        title: 'The ICP neuron’s dissolve delay cannot be shortened',
        cause: 'A delay can only be raised. It runs down once the neuron starts dissolving.',
      },
    ],
  ),
  ...blockers([
    {
      names: ['ICPCallUnconfirmed'],
      category: 'server',
      severity: 'critical',
      overcomeBy: 'nothing',
      title: 'The ICP staking request was sent, but its outcome is unknown',
      cause:
        'The network gave no final answer in time. It may have gone through, and for a new stake the ICP may already have left the account.',
      advice:
        'Have the customer check the history and refresh their neurons before they repeat anything: neuron changes do not show in the history. If ICP left and no neuron appears, escalate.',
      customer:
        'Your request was sent, but we cannot yet tell whether it went through. Please do not repeat it until you have checked your history and refreshed your neurons.',
    },
    {
      names: ['NotEnoughTransferAmount'],
      title: 'The amount is below the minimum for an ICP neuron',
      cause: 'A neuron needs at least 1 ICP, and a split needs the fee on top.',
      advice: 'Have the customer enter at least 1 ICP, and a little more for a split.',
      customer: 'A neuron needs at least 1 ICP, plus the fee. Please enter a larger amount.',
    },
    {
      names: ['ICPSplitNotAllowed'],
      title: 'The ICP neuron cannot be split by that amount',
      cause: 'Both neurons have to keep at least 1 ICP after the fee.',
      advice: 'Have the customer choose an amount that leaves at least 1 ICP in each.',
      customer: 'Each neuron needs at least 1 ICP after a split. Please adjust the amount.',
    },
    {
      names: ['ICPNeuronNotFound'],
      title: 'The ICP neuron is not among those that the account has loaded',
      cause: 'The list of neurons is out of date, or the neuron belongs to another account.',
      advice: 'Have the customer refresh their neurons and choose it again.',
      customer: '{wallet} could not find this neuron. Please refresh your neurons and choose it again.',
    },
    {
      names: ['ICPStakeMemoNotRecoverable'],
      title: 'The ICP neuron cannot be topped up from this account',
      cause:
        'A top-up needs the memo of the transfer that created the neuron, and that is not in this account’s history.',
      advice:
        'Have the customer sync. If the neuron was made elsewhere, they can top it up there or create a new one.',
      customer:
        '{wallet} cannot add to this neuron. You can top it up where you created it, or create a new one.',
    },
    {
      names: ['ICPInvalidHotKey'],
      title: 'The ICP hot key is not a valid principal',
      cause: 'It is mistyped, or is an account address rather than a principal ID.',
      advice:
        'Have the customer copy the principal ID again. They should only add one that they trust, as a hot key can vote for the neuron.',
      customer: 'That is not a valid principal ID. Please copy it again, and only add one that you trust.',
    },
    {
      names: ['ICPHotKeyAlreadyExists'],
      title: 'The ICP neuron already has this hot key',
      cause: 'The same principal was added before.',
      advice: 'Tell the customer that the hot key is already in place.',
      customer: 'This hot key is already on your neuron, so there is nothing more to do.',
    },
    {
      names: ['ICPInvalidPercentage'],
      title: 'The percentage of ICP maturity is out of range',
      cause: 'It has to be a whole number from 1 to 100.',
      advice: 'Have the customer enter a whole number from 1 to 100.',
      customer: 'Please enter a whole percentage from 1 to 100.',
    },
  ]),
  ...advisories([
    {
      names: ['ICPCreateNeuronWarning', 'ICPIncreaseStakeWarning'],
      title: 'The ICP will be locked in a neuron',
      cause:
        'This notice comes with every new neuron or top-up. The ICP cannot be spent until the neuron has dissolved.',
      advice: 'Make sure that the customer understands the dissolve delay before they approve.',
      customer:
        'The ICP that you stake will be locked in a neuron until it has dissolved. Please check the details before you approve.',
    },
  ]),
];
