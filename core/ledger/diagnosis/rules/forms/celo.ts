import type { Rule } from '../../rule.ts';
import { blockers } from './kinds.ts';

export const CELO_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['CeloMissingWithdrawalsError'],
      title: 'No pending Celo withdrawals were found',
      cause: 'Nothing has been unlocked, it was already withdrawn, or the account’s data did not load.',
      advice:
        'Have the customer sync. Locked CELO has to be unlocked first, and can be withdrawn three days later.',
      customer:
        '{wallet} found nothing to withdraw. Please let the account synchronize. CELO can be withdrawn three days after you unlock it.',
    },
    {
      names: ['CeloEpochProcessingActive'],
      title: 'Celo has paused voting while it closes an epoch',
      cause: 'The network blocks staking changes for a short time between epochs.',
      advice: 'Have the customer try again a little later.',
      customer:
        'Celo has paused staking changes for a short while, as it does regularly. Please try again a little later.',
    },
    {
      names: ['CeloGroupNotVotable'],
      title: 'The Celo validator group cannot take votes',
      cause:
        'It is not among the groups that accept votes at present, usually because it is full or not eligible.',
      advice: 'Have the customer choose another validator group.',
      customer: 'This validator group cannot take your vote at the moment. Please choose another one.',
    },
    {
      names: ['CeloGroupNotVoted'],
      title: 'The account has no votes with that Celo validator group',
      cause: 'The votes were already revoked, or the account’s data is out of date.',
      advice: 'Have the customer sync and check which groups they have voted for.',
      customer: 'Your account has no votes with this group. Please let it synchronize and check your votes.',
    },
  ]),
];
