/** Amounts, minimums and reserves that several chains share. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers } from './kinds.ts';

export const AMOUNT_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['AmountRequired'],
      title: 'No amount was entered',
      cause:
        'The amount was empty or zero. Send max also comes to zero when the fee takes the whole balance.',
      advice:
        'Have the customer enter an amount above zero. If they used Send max, compare the available balance with the fee.',
      customer:
        'Please enter an amount above zero. If you chose Send max, the balance may be too small to cover the network fee.',
    },
    {
      names: ['NotEnoughSpendableBalance'],
      title: 'The send would take the account below its minimum balance, or reserve',
      cause:
        'XRP, Stellar and Canton keep a reserve in each account that cannot be sent. On Filecoin it means that the balance does not cover the fee.',
      advice:
        'Explain the reserve, which shows in the balance but cannot be spent. Have the customer use Send max or a smaller amount.',
      customer:
        'Part of this balance has to stay in the account, as the network’s reserve or to pay the fee. Please try a smaller amount, or Send max.',
      help: HELP.maxSpendable,
    },
    {
      names: ['NotEnoughBalanceBecauseDestinationNotCreated'],
      title: 'The recipient’s account is not activated, and the amount is too small to activate it',
      cause:
        'On XRP, Stellar, Polkadot, Algorand and Canton, the first payment to an address must cover the network’s minimum balance, or reserve.',
      advice:
        'Have the customer check the address, since it holds nothing yet, then send at least the minimum that the form shows. Before a token, the recipient needs the network’s own coin.',
      customer:
        'The receiving account is not active yet. Please check the address. Its first payment has to be in the network’s own coin, and at least the minimum shown.',
    },
    {
      names: ['NotEnoughBalanceFees'],
      title: 'The available balance is too low for the network fee',
      cause: 'The coins that are free to spend do not cover the fee. Staked or locked coins cannot pay it.',
      advice:
        'Have the customer lower the amount, or add a little of the network’s coin to the same account for the fee.',
      customer:
        'There is not enough available in this account to pay the network fee. Please lower the amount, or add a little of the network’s own coin.',
    },
    {
      names: ['InsufficientFunds'],
      title: 'The node found too little in the account for the amount and the fee',
      cause: 'The balance in {wallet} was out of date, or the fee turned out higher than it had estimated.',
      advice:
        'Have the customer sync and check the history for a transaction that used the funds. Then they can lower the amount or add some of the network’s coin.',
      customer:
        'The network found too little in this account for the amount and its fee. Please let the account synchronize and check its history, then try a smaller amount.',
    },
    {
      names: ['DustLimit'],
      title: 'The amount is below the network’s dust limit',
      cause:
        'The network does not pass on payments so small that spending them would cost more than they are worth. On Kaspa the minimum is 0.2 KAS.',
      advice:
        'Have the customer send a larger amount. A balance below the dust limit can only move once more is added to the account.',
      customer: 'This amount is smaller than the network accepts. Please send a larger amount.',
    },
    {
      names: ['AccountAwaitingSendPendingOperations'],
      title: 'The account has to wait for its pending transaction before it sends another',
      cause: 'On Cardano and some other networks, {wallet} allows one unconfirmed transaction at a time.',
      advice:
        'Have the customer wait for it to confirm and check that it is not the same payment. If an explorer does not show it as pending, have them clear the cache under Settings > Help.',
      customer:
        'An earlier transaction from this account is still pending. Please wait for it to confirm, and check that it is not the same payment before you send again.',
      help: HELP.trackTransaction,
    },
    {
      names: ['NotEnoughNftOwned', 'NotOwnedNft'],
      title: 'The account does not hold the NFT, or not that many copies of it',
      cause:
        'The quantity is more than the account owns, or the NFT has left it since the gallery was loaded.',
      advice:
        'Have the customer sync and check the quantity. If the NFT is gone and they did not send it, check its transfers on an explorer and escalate.',
      customer:
        'This account does not hold as many of this NFT as you are trying to send. Please let it synchronize and check the quantity.',
    },
    {
      names: ['QuantityNeedsToBePositive'],
      title: 'The quantity of the NFT to send is zero',
      cause: 'An NFT with several copies needs a quantity of at least one.',
      advice: 'Have the customer enter a quantity of one or more.',
      customer: 'Please enter a quantity of at least 1.',
    },
  ]),
  ...advisories([
    {
      names: ['PendingOperation'],
      title: 'An incoming payment is still unconfirmed',
      cause: 'It can show in the balance before it has been confirmed, so less may be available to send.',
      advice: 'Have the customer wait for the incoming transaction’s confirmations if they want to spend it.',
      customer:
        'A payment to this account is still waiting to be confirmed. Please wait for it to confirm before you spend those coins.',
      help: HELP.trackTransaction,
    },
  ]),
];
