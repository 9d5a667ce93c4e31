import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers, FROM_SERVICE } from './kinds.ts';

export const NEAR_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['NearNewNamedAccountError'],
      title: 'The named NEAR recipient does not exist',
      cause: 'A transfer cannot create a named account, so the name is misspelt or not registered yet.',
      advice: 'Have the customer check the spelling with the recipient, who has to create the account first.',
      customer: 'No NEAR account has that name. Please check its spelling with the recipient.',
    },
    {
      names: ['NearActivationFeeNotCovered'],
      title: 'The amount is too small to create the NEAR recipient’s account',
      cause: 'The first payment to a new account has to cover its storage cost.',
      advice: 'Have the customer check the address, then send at least the storage cost that the form shows.',
      customer:
        'The receiving account is new, and needs a minimum first payment. Please check the address and send at least the amount shown.',
    },
    {
      ...FROM_SERVICE,
      names: ['NearProtocolConfigNotLoaded'],
      title: 'NEAR’s fee settings could not be loaded',
      cause: 'The NEAR service did not return the settings that fees are worked out from.',
      advice: 'Have the customer try again later, with any VPN off. If it lasts, check Ledger’s status page.',
      customer:
        '{wallet} could not load NEAR’s fees. Please switch off any VPN and try again in a few minutes.',
    },
  ]),
  ...blockers(
    [
      {
        names: ['NearStakingThresholdNotMet'],
        title: 'The amount is below the minimum for NEAR staking',
        cause: 'Staking, unstaking and withdrawing all need at least the amount that the form shows.',
        advice: 'Have the customer enter at least the minimum shown.',
        customer: 'This amount is too small. Please enter at least the minimum shown.',
      },
      {
        names: ['NearNotEnoughStaked'],
        title: 'The amount is more than is staked with that NEAR validator',
        cause: 'Each validator’s stake is unstaked separately, and part of it may already be unstaking.',
        advice: 'Have the customer sync and unstake no more than that validator holds.',
        customer: 'That is more than you have staked with this validator. Please enter a smaller amount.',
      },
      {
        names: ['NearNotEnoughAvailable'],
        title: 'That much NEAR is not ready to withdraw',
        cause: 'Unstaked NEAR stays locked for about two to three days.',
        advice: 'Have the customer wait for the unstaking to finish, sync, and withdraw what is available.',
        customer: 'That amount is not ready to withdraw yet. Unstaking NEAR takes about two to three days.',
      },
    ],
    { help: HELP.stakingNear },
  ),
  ...advisories([
    {
      names: ['NearNewAccountWarning'],
      title: 'The transfer will create the NEAR recipient’s account',
      cause: 'The address has no account yet, and a little of the amount is kept for its storage.',
      advice: 'Have the customer confirm the address, since it is unused.',
      customer:
        'The receiving account is new, and this transfer will create it. Please check the address before you go on.',
    },
  ]),
];
