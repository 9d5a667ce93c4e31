/** A private Aleo balance is made of records, each of which is spent whole. */
import type { Rule } from '../../rule.ts';
import { blockers } from './kinds.ts';

export const ALEO_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['AleoAmountRecordRequired'],
      title: 'No Aleo record was chosen to pay the amount',
      cause: 'A private transfer is paid from records, and none was selected.',
      advice: 'Have the customer sync their private balance and choose a record.',
      customer: 'Please let your private balance synchronize, and choose a record to pay from.',
    },
    {
      names: ['AleoAmountTooLargeForTransaction', 'AleoTooManyRecordsSelected'],
      title: 'The amount needs more Aleo records than one transaction can spend',
      cause: 'The private balance is split across many small records.',
      advice: 'Have the customer send the amount in several smaller parts.',
      customer:
        'Your private balance is made of many small parts, and only so many fit in one transaction. Please send the amount in several smaller transfers.',
    },
    {
      names: ['AleoFeeRecordRequired', 'AleoTwoRecordsRequired'],
      title: 'The Aleo transfer has no separate record to pay its fee',
      cause: 'A private fee has to come from a record other than those that pay the amount.',
      advice:
        'Have the customer choose another record for the fee. If they have only one, they can move a little of their public balance to private to make a second.',
      customer:
        'A private transfer needs a second record to pay its fee. Please choose one, or move a little of your public balance to private first.',
    },
    {
      names: ['AleoFeeRecordInsufficientBalance'],
      title: 'The Aleo record chosen for the fee is too small',
      cause: 'One record has to cover the whole fee.',
      advice: 'Have the customer choose a larger record for the fee.',
      customer: 'The record chosen for the fee is too small. Please choose a larger one.',
    },
    {
      names: ['AleoApiConfigurationResetError'],
      category: 'server',
      workflow: 'sync',
      title: 'Aleo’s private sync has lost its registration',
      cause:
        'The service that scans for private records no longer accepts this account’s registration, so the private balance may be out of date.',
      advice: 'Have the customer start the private sync again. If it repeats, escalate.',
      customer:
        'Your private balance needs to be synchronized again. Please start the private sync once more.',
    },
  ]),
];
