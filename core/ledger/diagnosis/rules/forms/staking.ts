/** Staking checks that several chains share. */
import type { Rule } from '../../rule.ts';
import { advisories, blockers } from './kinds.ts';

export const STAKING_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['NotEnoughBalanceForUnstaking'],
      title: 'The available balance cannot pay the fee to unstake',
      cause: 'Unstaking is a transaction with a fee of its own, and staked coins cannot pay it.',
      advice:
        'Have the customer add a little of the same coin to the account, enough for the fees to unstake and then withdraw.',
      customer:
        'Unstaking has a small network fee, which staked coins cannot pay. Please add a little of the same coin to this account and try again.',
    },
    {
      names: ['NotEnoughBalanceToDelegate'],
      title: 'The account holds too little to delegate',
      cause: 'It is empty, or its available balance does not cover the delegation’s fee.',
      advice: 'Have the customer add funds to the account, sync, and delegate again.',
      customer: 'This account does not hold enough to delegate. Please add some funds to it and try again.',
    },
    {
      names: ['ValAddressRequired', 'SolanaValidatorRequired', 'IconValidatorsRequired'],
      title: 'No validator was chosen',
      cause: 'None was selected, or the list of validators had not loaded.',
      advice:
        'Have the customer choose a validator. If the list is empty, have them sync and reopen the form with any VPN off.',
      customer:
        'Please choose a validator from the list. If the list is empty, close the form and try again in a few minutes.',
    },
    {
      names: ['RedelegateDstValAddressRequired'],
      title: 'No validator was chosen to redelegate to',
      cause: 'A redelegation needs both the current validator and the new one.',
      advice: 'Have the customer choose the new validator.',
      customer: 'Please choose the validator that you want to move your stake to.',
    },
    {
      names: ['InvalidAddressBecauseAlreadyDelegated'],
      title: 'The account already delegates to this validator',
      cause: 'The Tezos baker that was chosen is its current one, so there is nothing to change.',
      advice:
        'Tell the customer that the delegation is in place and covers funds they add later. They need a new one only to change baker.',
      customer:
        'Your account is already delegated to this validator, so there is nothing more to do unless you want a different one.',
    },
  ]),
  ...advisories([
    {
      id: 'staking-leaves-no-fee',
      names: [
        'CosmosDelegateAllFundsWarning',
        'SolanaUseAllAmountStakeWarning',
        'NearUseAllAmountStakeWarning',
        'SomeSuiForUnstake',
      ],
      title: 'Staking this much would leave little for later fees',
      cause: 'Claiming, unstaking and withdrawing each cost a fee, which staked coins cannot pay.',
      advice: 'Have the customer stake a little less, and keep some available for fees.',
      customer:
        'Please keep a small amount unstaked. You will need it for network fees when you claim rewards or unstake.',
    },
    {
      id: 'send-leaves-no-unstaking-fee',
      names: ['PolkadotAllFundsWarning', 'CeloAllFundsWarning', 'IconAllFundsWarning'],
      title: 'The transaction would leave little for the fees to unlock staked funds',
      cause:
        'The account has bonded or locked funds, and releasing them costs fees that only its available balance can pay.',
      advice: 'Have the customer lower the amount, and keep some available for fees.',
      customer:
        'Please leave a small amount available in this account. You will need it for network fees when you unlock your staked funds.',
    },
    {
      names: ['RecommendUndelegation', 'NearRecommendUnstake'],
      title: 'The account is being emptied while it still has a delegation',
      cause: 'Send max does not move staked funds, and undelegating them later costs a fee.',
      advice:
        'Have the customer undelegate first, wait out any unbonding period, withdraw, and only then empty the account.',
      customer:
        'This account still has a delegation. To move everything, please unstake first, and keep a little for the fees until that is complete.',
    },
    {
      names: ['ClaimRewardsFeesWarning'],
      title: 'Claiming the rewards would cost more than they are worth',
      cause: 'The network fee for the claim is higher than the rewards earned so far.',
      advice: 'Suggest that the customer lets the rewards build up before they claim.',
      customer:
        'The fee to claim your rewards is higher than the rewards themselves. You may prefer to wait until they have grown.',
    },
  ]),
];
