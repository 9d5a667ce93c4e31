/** Chains with only a few checks of their own. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers, FROM_SERVICE } from './kinds.ts';

export const OTHER_CHAIN_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['AlgorandASANotOptInInRecipient'],
      title: 'The Algorand recipient has not opted in to this asset',
      cause: 'An Algorand account can receive an asset (ASA) only after opting in to it.',
      advice:
        'Have the recipient opt in first, which raises their minimum balance by 0.1 ALGO. For an exchange, check that it takes this asset on Algorand.',
      customer:
        'The recipient has to add, or opt in to, this asset in their Algorand account before you can send it. Please ask them to do that first.',
      help: HELP.algorandAssets,
    },
    {
      names: ['TopologyChangeError'],
      severity: 'critical',
      title: 'The Canton account has to be onboarded again',
      cause: 'The network’s topology has changed, and it no longer finds the account as it was registered.',
      advice:
        'Have the customer follow the prompt in {wallet} to onboard the account again, with the same device.',
      customer:
        'The Canton network has changed, and your account needs to be registered with it again. Please follow the steps in {wallet}, using the same device.',
    },
    {
      names: ['InvalidMinimumAmount'],
      title: 'The amount is below Casper’s minimum transfer',
      cause: 'Casper does not transfer less than 2.5 CSPR.',
      advice:
        'Have the customer send at least 2.5 CSPR, adding to the account first if it holds less than that and the fee.',
      customer: 'The smallest amount that Casper can send is 2.5 CSPR. Please enter a larger amount.',
    },
    {
      ...FROM_SERVICE,
      names: ['FilecoinFeeEstimationFailed'],
      title: 'The Filecoin fee could not be estimated',
      cause: 'The service did not answer, or its trial run showed that the transaction would fail.',
      advice:
        'Have the customer check the address, the amount and the FIL left for the fee, then retry. If it lasts, check Ledger’s status page.',
      customer:
        '{wallet} could not work out the fee for this transaction. Please check the address and the amount, and try again in a few minutes.',
    },
    {
      names: ['InvalidRecipientForTokenTransfer'],
      title: 'This type of Filecoin address cannot be sent tokens',
      cause: 'Tokens can go only to an address that starts with f0, f4 or 0x.',
      advice: 'Have the customer ask the recipient for their f4 or 0x address.',
      customer:
        'Filecoin tokens can only be sent to an address that starts with f0, f4 or 0x. Please ask the recipient for one of those.',
    },
    {
      names: ['AmountTooSmall'],
      title: 'The amount is less than Mina’s fee for creating the recipient’s account',
      cause: 'The recipient is new, and the account creation fee comes out of its first payment.',
      advice: 'Have the customer check the address, then send more than the minimum that the form shows.',
      customer:
        'The receiving account is new, and its first payment has to cover a one-off fee. Please check the address and send more than the minimum shown.',
    },
    {
      names: ['NotEnoughEGLDForFees'],
      title: 'The MultiversX account has too little EGLD for the fee',
      cause: 'Token transfers and staking actions are paid for in available EGLD.',
      advice: 'Have the customer add a little EGLD to the same account.',
      customer:
        'Network fees are paid in EGLD, and this account does not have enough available. Please add a little and try again.',
    },
    {
      names: ['MultiversXDecimalsLimitReached'],
      title: 'The MultiversX amount has too many decimal places',
      cause: 'The network counts no more than 18.',
      advice: 'Have the customer round the amount.',
      customer: 'Please enter the amount with no more than 18 decimal places.',
    },
    {
      names: ['SuiAddressBalanceAppUpdateRequired'],
      category: 'hardware',
      severity: 'critical',
      title: 'The Sui app on the device is too old for this transfer',
      cause:
        'The funds are held as an address balance, a newer form that this version of the app cannot read.',
      advice:
        'Have the customer update the Sui app from My Ledger, and the firmware first if no update is offered.',
      customer:
        'The Sui app on your device needs an update for this transfer. Please update it from My Ledger and try again.',
      help: HELP.deviceApps,
    },
    {
      names: ['TonMinimumRequired'],
      title: 'The TON account is below the minimum balance needed to send',
      cause: '{wallet} needs at least 0.02 TON in the account before it makes a transfer.',
      advice: 'Have the customer add a little TON to the account.',
      customer: 'This account needs at least 0.02 TON before it can send. Please add a little and try again.',
    },
    {
      names: ['TonNotEnoughBalanceInParentAccount'],
      title: 'The TON account has too little TON for a token transfer’s fee',
      cause: 'A token (jetton) transfer needs 0.1 TON up front, and what it does not use is returned.',
      advice: 'Have the customer add TON to the same account, so that it holds more than 0.1 TON.',
      customer:
        'Sending this token needs at least 0.1 TON in the same account for the fee. Please add some TON and try again.',
    },
    {
      names: ['NotEnoughVTHO'],
      title: 'The VeChain account has too little VTHO for the fee',
      cause: 'VeChain’s fees are paid in VTHO, even when VET is sent.',
      advice: 'Have the customer add some VTHO to the same account.',
      customer:
        'Network fees on VeChain are paid in VTHO, and this account does not hold enough. Please add some and try again.',
    },
    {
      names: ['ImpossibleToCalculateAmountAndFees'],
      title: 'VeChain’s Send max could not settle on an amount and a fee',
      cause:
        'When all VTHO is sent, the amount and the fee depend on each other, and the calculation did not settle.',
      advice: 'Have the customer type an amount a little below their balance instead of using Send max.',
      customer:
        '{wallet} could not work out the maximum amount. Please type an amount a little below your balance instead.',
    },
    {
      names: ['MustBeVechain'],
      title: 'The asset chosen for a VeChain transfer is neither VET nor VTHO',
      cause: 'Those are the only two that this transfer can carry.',
      advice: 'Have the customer start again from their VET or VTHO account. If it repeats, escalate.',
      customer: 'Please start the transfer again from your VET or VTHO account.',
    },
  ]),
  ...advisories([
    {
      names: ['TooManyUtxosWarning', 'TooManyUtxosCritical'],
      title: 'The Canton balance is split into too many separate holdings (UTXOs)',
      cause:
        '{wallet} warns above 10 holdings, and more strongly above 24, since a transfer that spends many can be slow or fail.',
      advice: 'Have the customer consolidate by sending the balance to their own address.',
      customer:
        'Your balance is made of many separate parts, which can make transfers fail. Please combine them by sending the balance to your own address.',
    },
    {
      names: ['MayBlockAccount'],
      title: 'The send would leave too little CSPR to send again',
      cause:
        'Casper’s minimum transfer is 2.5 CSPR plus the fee, so a smaller remainder cannot move until more is added.',
      advice: 'Have the customer use Send max, or leave at least the amount that the form shows.',
      customer:
        'What would be left is too little to send later. Please use Send max, or leave at least the amount shown.',
    },
    {
      names: ['AccountCreationFeeWarning'],
      title: 'Mina will charge a fee to create the recipient’s account',
      cause:
        'The recipient is new, so a one-off fee comes out of this payment and less arrives than is sent.',
      advice: 'Have the customer confirm the address and allow for the account creation fee.',
      customer:
        'The receiving account is new, so Mina takes a one-off fee from this payment. Please check the address before you go on.',
    },
    {
      names: ['TonExcessFee'],
      title: 'The TON token transfer takes 0.1 TON up front for its fee',
      cause: 'This notice comes with every token (jetton) transfer. What the fee does not use is returned.',
      advice: 'Explain that the small incoming TON payment afterwards is the unused part of the fee.',
      customer:
        'Sending a token on TON sets aside 0.1 TON for the fee. Whatever is not used comes back to your account.',
    },
  ]),
];
