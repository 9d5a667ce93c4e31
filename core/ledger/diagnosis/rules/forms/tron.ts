import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers, FROM_SERVICE } from './kinds.ts';

export const TRON_RULES: readonly Rule[] = [
  ...blockers(
    [
      {
        names: ['TronSendTrc20ToNewAccountForbidden'],
        title: 'The Tron recipient is not activated, so it cannot be sent TRC20 tokens',
        cause: 'A Tron account is activated by receiving TRX. TRC20 tokens such as USDT do not activate it.',
        advice:
          'Have the customer check the address, send it at least 0.1 TRX to activate it, and then send the token.',
        customer:
          'The receiving Tron account is not active yet. Please check the address and send it at least 0.1 TRX first. You can then send your tokens.',
      },
      {
        names: ['TronEmptyAccount'],
        title: 'The Tron account needs some TRX before it can receive swapped tokens',
        cause: 'It holds less than 0.1 TRX, so {wallet} treats it as not activated for TRC20 tokens.',
        advice:
          'Have the customer activate the account by adding TRX, then get a new quote. They will also need TRX to send the tokens later.',
        customer:
          'Your Tron account needs at least 0.1 TRX before it can receive these tokens. Please add some TRX and try the swap again.',
      },
      {
        names: ['MaybeKeepTronAccountAlive'],
        title: 'The swap would leave too little TRX in the Tron account',
        cause: '{wallet} keeps back 1.2 TRX, to pay the fee and keep the account active.',
        advice: 'Have the customer lower the amount so that at least 1.2 TRX stays.',
        customer:
          'Please swap a slightly smaller amount, so that at least 1.2 TRX stays in your account for the fee and to keep it active.',
      },
    ],
    { help: HELP.tronSendTrc20NewAccountForbidden },
  ),
  ...blockers([
    {
      ...FROM_SERVICE,
      names: ['TronifyApiError', 'EnergyRentProviderNotConfigured'],
      title: 'Tron energy could not be rented for the transfer',
      cause: 'The rental provider refused the request, or is not set up in {wallet}.',
      advice:
        'Have the customer check the history for a rental payment before they retry. They can also pay the ordinary fee in TRX.',
      customer:
        'Energy could not be rented for this transfer. Please check your history before you try again, or pay the ordinary fee in TRX.',
      help: HELP.tronFees,
    },
    {
      names: ['TronInvalidFreezeAmount'],
      title: 'The amount to freeze is below 1 TRX',
      cause: 'Tron does not stake less than 1 TRX at a time.',
      advice: 'Have the customer freeze at least 1 TRX.',
      customer: 'The smallest amount that you can stake on Tron is 1 TRX. Please enter a larger amount.',
    },
    {
      names: ['TronNoFrozenForBandwidth'],
      title: 'Not that much TRX is frozen for bandwidth',
      cause:
        'The amount to unfreeze is more than is staked for bandwidth. It may be staked for energy instead.',
      advice:
        'Have the customer sync, check how much is frozen for each resource, and unfreeze no more than that.',
      customer:
        'You do not have that much TRX staked for bandwidth. Please check whether it is staked for energy, or enter a smaller amount.',
    },
    {
      names: ['TronNoFrozenForEnergy'],
      title: 'Not that much TRX is frozen for energy',
      cause:
        'The amount to unfreeze is more than is staked for energy. It may be staked for bandwidth instead.',
      advice:
        'Have the customer sync, check how much is frozen for each resource, and unfreeze no more than that.',
      customer:
        'You do not have that much TRX staked for energy. Please check whether it is staked for bandwidth, or enter a smaller amount.',
    },
    {
      names: ['TronLegacyUnfreezeNotExpired'],
      title: 'The TRX was frozen too recently to unfreeze',
      cause: 'Under Tron’s older staking system, TRX stays locked for three days after the last freeze.',
      advice: 'Have the customer wait until three days have passed since their last freeze.',
      customer: 'Your TRX can be unfrozen three days after you last froze some. Please try again then.',
    },
    {
      names: ['TronUnfreezeNotExpired'],
      title: 'The unstaked TRX is still in its waiting period',
      cause: 'Tron holds unfrozen TRX for 14 days before it can be withdrawn.',
      advice: 'Have the customer wait until the date that the form shows, and then withdraw.',
      customer:
        'Your TRX is still in Tron’s waiting period after unstaking. You can withdraw it from the date shown.',
    },
    {
      names: ['TronNoUnfrozenResource'],
      title: 'There is no unstaked TRX to withdraw',
      cause: 'Nothing has been unfrozen, or it has already been withdrawn.',
      advice:
        'Have the customer sync. TRX that is still staked has to be unfrozen first, and withdrawn after the waiting period.',
      customer: 'There is no TRX waiting to be withdrawn. If yours is still staked, please unstake it first.',
    },
    {
      names: ['TronInvalidUnDelegateResourceAmount'],
      title: 'The amount is more than the Tron resources delegated to that address',
      cause: 'Less energy or bandwidth is delegated to the address than the customer is trying to take back.',
      advice: 'Have the customer check the address, the resource and the delegated amount.',
      customer:
        'That is more than you have delegated to this address. Please check the address and enter a smaller amount.',
    },
    {
      names: ['TronVoteRequired'],
      title: 'No Tron representative was given a vote',
      cause: 'Voting needs at least one vote for one Super Representative.',
      advice: 'Have the customer choose a representative and give it at least one vote.',
      customer: 'Please choose at least one representative and give it a vote.',
    },
    {
      names: ['TronInvalidVoteCount'],
      title: 'A Tron vote count is not a whole number above zero',
      cause: 'Each chosen representative needs at least one whole vote.',
      advice: 'Have the customer enter whole numbers, and remove any representative with no votes.',
      customer: 'Please give each representative a whole number of votes, and remove any that have none.',
    },
    {
      names: ['TronNotEnoughTronPower'],
      title: 'The votes come to more than the account’s Tron Power',
      cause: 'Each frozen TRX gives one vote.',
      advice: 'Have the customer cast fewer votes, or freeze more TRX first.',
      customer:
        'You have one vote for each TRX that you have staked. Please use fewer votes, or stake more TRX first.',
    },
    {
      names: ['TronNoReward'],
      title: 'There are no Tron rewards to claim',
      cause:
        'None have built up since the last claim. Frozen TRX earns rewards only once its votes are cast.',
      advice: 'Have the customer sync and check that they have voted.',
      customer: 'There are no rewards to claim yet. Please check that you have voted with your staked TRX.',
    },
    {
      names: ['TronRewardNotAvailable'],
      title: 'Tron rewards were already claimed in the last 24 hours',
      cause: 'Tron allows one claim a day.',
      advice: 'Have the customer wait until 24 hours after their last claim.',
      customer: 'Tron lets you claim rewards once every 24 hours. Please try again later.',
    },
    {
      // Unconfirmed: known only as the key of a notice’s help link, not as a logged error.
      names: ['TronStakingDisable'],
      severity: 'info',
      title: 'Tron staking is switched off in this version of the app',
      cause: '{wallet} showed a notice that its Tron staking is unavailable. That does not unstake anything.',
      advice:
        'Have the customer update {wallet}, and point them to the article for how to manage their stake.',
      customer:
        'Tron staking is not available in this version of {wallet}. Please update it, and see our article on managing your stake.',
      help: HELP.tronStakingDisable,
    },
  ]),
  ...advisories(
    [
      {
        names: ['TronNotEnoughEnergy'],
        title: 'The Tron account lacks the energy for this token transfer',
        cause:
          'TRC20 transfers such as USDT use energy, and TRX is burnt for whatever is missing. If the TRX runs out too, the transfer fails and the fee is still spent.',
        advice: 'Have the customer keep enough TRX for the fee that the form shows, or stake TRX for energy.',
        customer:
          'Sending this token uses energy, and your account does not have enough, so the fee is paid in TRX. Please make sure that you have enough TRX before you send.',
      },
      {
        names: ['TronUnexpectedFees'],
        title: 'The Tron transaction will cost a fee in TRX',
        cause: 'The account’s bandwidth or energy does not cover it, or it activates a new account.',
        advice: 'Have the customer check the estimated fee, and keep enough TRX for it.',
        customer:
          'This transaction has a network fee in TRX. Please check the amount shown before you approve.',
      },
    ],
    { help: HELP.tronFees },
  ),
];
