import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers, FROM_SERVICE } from './kinds.ts';

export const CARDANO_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['CardanoMinAmountError'],
      title: 'The amount is below Cardano’s minimum for a payment',
      cause: 'Each payment has to carry about 1 ADA, and more when it includes tokens.',
      advice:
        'Have the customer send at least the minimum that the form shows, adding ADA to the account if need be.',
      customer: 'Cardano does not accept a payment this small. Please send at least the amount shown.',
    },
    {
      names: ['CardanoNotEnoughFunds'],
      title: 'The Cardano account has too little ADA for the transaction',
      cause:
        'Besides the amount and fee, some ADA has to stay with any tokens and change. Rewards cannot pay for a transaction by themselves.',
      advice:
        'Have the customer lower the amount or add a few ADA. An account that holds tokens cannot be emptied of ADA until they are moved.',
      customer:
        'There is not enough ADA for this transaction, its fee and the small amount that has to stay with any tokens. Please lower the amount, or add a few ADA.',
    },
    {
      names: ['CardanoStakeKeyDepositError'],
      title: 'The Cardano account cannot pay the deposit to start staking',
      cause:
        'A first delegation registers a stake key, which takes a refundable deposit, normally 2 ADA, on top of the fee.',
      advice: 'Have the customer add enough ADA for the deposit and the fee.',
      customer:
        'Staking on Cardano starts with a small deposit, which you get back when you stop. Please add a few ADA to this account and try again.',
      help: HELP.stakingCardano,
    },
    {
      names: ['CardanoInvalidPoolId'],
      title: 'No valid Cardano stake pool was chosen',
      cause: 'The pool’s ID is missing or malformed.',
      advice: 'Have the customer choose the pool again from the list.',
      customer: 'Please choose a stake pool from the list and try again.',
      help: HELP.stakingCardano,
    },
    {
      names: ['CardanoFeeTooHigh'],
      severity: 'critical',
      title: 'The Cardano fee came out so high that the transaction was blocked',
      cause:
        '{wallet} refuses a fee above a safety limit, normally 10 ADA. That points to bad account or network data.',
      advice:
        'Have the customer update {wallet}, clear the cache under Settings > Help and sync. If the fee stays high, escalate.',
      customer:
        '{wallet} stopped this transaction because its fee looked far too high. Please update the app, let the account synchronize and try again.',
    },
    {
      ...FROM_SERVICE,
      names: ['CardanoInvalidProtoParams'],
      severity: 'critical',
      title: 'Cardano’s network parameters were missing or invalid',
      cause:
        '{wallet} needs them from the Cardano service to work out fees, and builds no transaction without them.',
      advice:
        'Have the customer update {wallet}, sync and retry. If it lasts, check Ledger’s status page and escalate.',
      customer:
        '{wallet} could not get the network details that it needs for Cardano. Please update the app, let the account synchronize and try again later.',
    },
  ]),
  ...advisories([
    {
      names: ['CardanoFeeHigh'],
      title: 'The Cardano fee is unusually high',
      cause: 'It is above a warning level, normally 5 ADA, while an ordinary fee is well under 1 ADA.',
      advice: 'Have the customer sync and make the transaction again before they approve such a fee.',
      customer:
        'This fee is much higher than usual for Cardano. Please let the account synchronize and check the fee again before you approve.',
    },
  ]),
];
