/** Cosmos and the networks built like it. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { blockers } from './kinds.ts';

export const COSMOS_RULES: readonly Rule[] = [
  ...blockers(
    [
      {
        names: ['NotEnoughDelegationBalance'],
        title: 'The amount is more than is delegated to that validator',
        cause: 'An undelegation or redelegation can only move what is staked with the chosen validator.',
        advice: 'Have the customer sync and enter no more than that delegation holds.',
        customer: 'That is more than you have staked with this validator. Please enter a smaller amount.',
      },
      {
        names: ['CosmosRedelegationInProgress'],
        title: 'The stake was redelegated too recently to move again',
        cause:
          'After a redelegation to a validator, nothing can be redelegated from it for the unbonding period, which is 21 days on Cosmos.',
        advice: 'Have the customer wait until the earlier redelegation completes. They can still undelegate.',
        customer:
          'You recently moved stake to this validator, and the network requires a wait before it moves again. Please try once that redelegation has completed.',
      },
      {
        names: ['CosmosTooManyRedelegations'],
        title: 'The account has too many redelegations under way',
        cause: '{wallet} allows seven at once, and each lasts for the unbonding period.',
        advice: 'Have the customer wait for the earliest redelegation to complete.',
        customer: 'You have reached the limit on redelegations in progress. Please wait for one to complete.',
      },
      {
        names: ['CosmosTooManyValidators'],
        title: 'Too many validators were chosen for one delegation',
        cause: '{wallet} allows up to five in one transaction.',
        advice: 'Have the customer choose fewer validators, and delegate to the rest separately.',
        customer: 'Please choose no more than five validators at a time.',
      },
    ],
    { help: HELP.stakingCosmos },
  ),
];
