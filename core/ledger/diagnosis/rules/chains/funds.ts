import { BROADCAST_URL } from '../../../../chains/service-urls.ts';
/** A node finds that the sender cannot pay, or that the recipient cannot receive. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { says, sending, tronReason } from './shared.ts';

export const FUND_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'node-cannot-take-fee',
    match: says(
      // Solana
      /Insufficient ?funds ?for ?fee\b|found no record of a prior credit/i,
      // XRP, Stellar
      /\b(?:terINSUF_FEE_B|tecINSUFF_FEE|tx_insufficient_balance)\b|Account balance can't pay fee|[Ii]nsufficient balance to pay (?:for )?fee/,
      // Polkadot, Hedera, Aptos, Sui
      /Inability to pay some fees|INSUFFICIENT_PAYER_BALANCE|INSUFFICIENT_BALANCE_FOR_TRANSACTION_FEE|Balance of gas object \d{1,20} is lower/,
      // Unconfirmed: Sui, OP Stack chains, Nethermind
      /No valid gas coins found|insufficient funds for l1fee|InsufficientFunds, (?:Account )?balance/i,
    ),
    title: 'The node found too little of the network’s coin to pay the fee',
    causes: [
      'Fees come out of the spendable balance of the network’s own coin, even for tokens and staking. Staked or reserved coins do not count.',
    ],
    advice:
      'Have the customer sync and add some of the network’s coin to the same account, or send less. If they expected it to be there, check the account’s history first.',
    customer:
      'This account does not have enough of the network’s own coin available to pay the fee. Please add a little to the same account, or send less, and try again.',
    help: HELP.notEnoughGas,
    example: { message: 'InsufficientFundsForFee', during: 'send' },
  },
  {
    ...sending,
    id: 'tron-no-bandwidth',
    match: says(
      // The node misspells this code
      /\bBANDWITH_ERROR\b/,
    ),
    title: 'The Tron account has too little bandwidth or TRX to pay for the transaction',
    causes: [
      'Its bandwidth is used up, and it holds too little TRX to burn in its place. Token transfers need TRX too.',
    ],
    advice: 'Have the customer add TRX to the same account, or wait a day for bandwidth to recover.',
    customer:
      'This account needs more TRX to cover the network fee. Please add some TRX to the same account and try again.',
    help: HELP.tronFees,
    example: { message: 'Broadcast failed due to BANDWITH_ERROR', during: 'send' },
  },
  {
    ...sending,
    id: 'vechain-no-energy',
    match: says(
      // Thor
      /tx rejected: insufficient energy/,
    ),
    title: 'The VeChain node found too little VTHO to pay the fee',
    causes: ['Fees on VeChain are paid in VTHO, which the node calls energy, even when VET is sent.'],
    advice: 'Have the customer add VTHO to the same account, or wait for their VET to generate some.',
    customer:
      'VeChain fees are paid in VTHO, and this account does not hold enough. Please add some VTHO and try again.',
    example: { message: 'tx rejected: insufficient energy', during: 'send' },
  },
  {
    ...sending,
    id: 'solana-rent',
    match: says(
      // The node, and the app’s own check
      /insufficient ?funds ?for ?rent|lower balance than rent-exempt minimum/i,
    ),
    title: 'The transaction would leave a Solana account below its rent minimum',
    causes: [
      'Every Solana account must keep a small rent-exempt balance. Either the sender would keep too little, or a new recipient would get too little.',
    ],
    advice:
      'Have the customer leave more SOL in the account for rent, or add some. To a new address, they should send at least 0.001 SOL.',
    customer:
      'Solana accounts have to keep a small minimum balance. Please leave a little more SOL in your account, or send a larger amount if the address is new.',
    example: { message: '{"InsufficientFundsForRent":{"account_index":0}}', during: 'send' },
  },
  {
    ...sending,
    id: 'below-reserve',
    match: says(
      // XRP
      /\btec(?:INSUFFICIENT_RESERVE|INSUF_RESERVE_\w{4,5})\b|Insufficient reserve to |XRP to satisfy the reserve/,
      // Algorand, NEAR
      /balance \d{1,20} below min \d|LackBalanceForState/,
      // Unconfirmed: Stellar, and a Polkadot dry run
      /\bop_low_reserve\b|^polkadot: .{0,200}(?:NotExpendable|BelowMinimum|ExistentialDeposit)/,
    ),
    title: 'The transaction would take an account below the network’s minimum balance',
    causes: [
      'The network keeps a reserve in each account, which grows with the tokens and other items it holds. A new recipient has to reach it too.',
    ],
    advice:
      'Have the customer sync, then send less or add funds so that the reserve stays covered. If the recipient is new, they should send at least the minimum balance.',
    customer:
      'This network requires each account to keep a minimum balance. Please leave more in your account, or send a larger amount if the address is new.',
    help: HELP.maxSpendable,
    example: { message: 'tecINSUF_RESERVE_LINE', during: 'send' },
  },
  {
    ...sending,
    id: 'node-insufficient-funds',
    match: [
      { name: ['CosmosBroadcastCodeInsufficientFunds', 'CosmosBroadcastCodeInsufficientCoins'] },
      { name: ['InvalidTransactionError'], text: /^Insufficient funds(?:$| \|)/ },
      { text: /\binsufficient funds\b/i, target: BROADCAST_URL, weak: true, during: ['send'] },
      ...says(
        // geth, Nethermind
        /insufficient funds for transfer|insufficient sender balance|sender doesn't have enough funds/,
        // Cosmos SDK
        /is smaller than .{1,120}: insufficient funds|invalid broadcast return \(code: 5,.{0,300}insufficient funds/,
        // XRP, Stellar
        /\btecUNFUNDED_PAYMENT\b|Insufficient XRP balance to send|\bop_underfunded\b/,
        // Algorand, Tezos
        /\boverspend \(account|underflow on subtracting \d|\.balance_too_low|\.subtraction_underflow|\.empty_implicit_contract/,
        // Filecoin, Stacks, ICON, libcore
        /not enough funds to execute transaction|"NotEnoughFunds"|\bOutOfBalance\(|Cannot gather enough funds/,
        // Unconfirmed: Solana, Hedera, Aptos, Sui, Polkadot
        /insufficient lamports \d|INSUFFICIENT_(?:ACCOUNT|TOKEN)_BALANCE|\bEINSUFFICIENT_BALANCE\b|InsufficientCoinBalance|\bFundsUnavailable\b/,
        // Unconfirmed: Tron
        tronReason('balance is not sufficient'),
      ),
    ],
    title: 'The node found that the account has insufficient funds for this transaction',
    causes: [
      'The balance in {wallet} was out of date, or part of it is staked, reserved or taken by a pending transaction.',
    ],
    advice:
      'Have the customer sync and check the history for a transaction that explains the balance, then send a smaller amount. If there is one they did not make, escalate.',
    customer:
      'The network says that this account cannot cover the amount plus the fee. Please let it refresh, check your history, and try a smaller amount.',
    help: HELP.maxSpendable,
    example: { message: 'insufficient sender balance', during: 'send' },
  },
  {
    ...sending,
    id: 'sender-not-activated',
    match: says(
      // XRP, Stellar
      /\b(?:actNotFound|terNO_ACCOUNT|tx_no_source_account)\b|The source account does not exist|couldn't fetch account_\w{2,10} with params .{0,400}Account not found/,
      // Hedera
      /PAYER_ACCOUNT_NOT_FOUND/,
      // Tron
      tronReason('account does not exist'),
    ),
    title: 'The network has no record of this account yet',
    causes: [
      'On this network an account exists only once it has received the network’s own coin, on XRP and Stellar at least the reserve. Tokens alone do not activate it.',
    ],
    advice:
      'Check the address in a block explorer. If it was never funded, have the customer activate it with the network’s coin; if it was, escalate.',
    customer:
      'This account has not been activated on the network yet. It becomes active once it receives enough of the network’s own coin.',
    example: { message: 'actNotFound', during: 'send' },
  },
  {
    ...sending,
    id: 'recipient-not-activated',
    match: says(
      // XRP, Stellar
      /\btecNO_DST(?:_INSUF_XRP)?\b|Destination does not exist\.|\bop_no_destination\b/,
    ),
    title: 'The recipient’s account does not exist yet, and this payment cannot create it',
    causes: [
      'A new account needs a first payment of at least the network’s reserve, in its own coin. The refused attempt may still have cost its fee.',
    ],
    advice:
      'Have the customer check the address. If it is right, they should send at least the reserve to activate it.',
    customer:
      'The address you are sending to is not active yet. Please check it, and if it is right, send at least the network’s minimum balance to activate it.',
    example: { message: 'tecNO_DST', during: 'send' },
  },
  {
    ...sending,
    id: 'destination-tag-needed',
    match: says(
      // XRP
      /\btecDST_TAG_NEEDED\b|A destination tag is required/,
    ),
    title: 'The XRP network refused a payment that has no destination tag',
    causes: [
      'The recipient, usually an exchange, accepts only tagged payments. The amount was not delivered, though the fee may have been charged.',
    ],
    advice:
      'Have the customer get the destination tag from the recipient and send again with it. They should never make one up.',
    customer:
      'This recipient needs a destination tag. Please copy it from their deposit page and send again with it.',
    help: HELP.memoTag,
    example: { message: 'tecDST_TAG_NEEDED', during: 'send' },
  },
  {
    ...sending,
    id: 'recipient-cannot-hold-token',
    match: says(
      // Stellar, Algorand, XRP
      /\bop_(?:no_trust|line_full|not_authorized)\b|receiver error: must optin|\btecNO_LINE\b/,
      // Unconfirmed: Hedera
      /TOKEN_NOT_ASSOCIATED_TO_ACCOUNT/,
    ),
    title: 'The recipient’s account is not set up to receive this token',
    causes: [
      'It has to opt in to the token first, with a trustline or an association, and have room under its limit.',
    ],
    advice: 'Have the recipient opt in to the token, then have the customer send again.',
    customer:
      'The receiving account has to enable this token before it can be sent there. Please ask the recipient to do that, then try again.',
    example: { message: 'op_no_trust', during: 'send' },
  },
  {
    ...sending,
    id: 'xrp-no-permission',
    match: says(
      // XRP
      /\btecNO_PERMISSION\b|No permission to perform requested operation/,
    ),
    title: 'The XRP network did not permit this payment',
    causes: [
      'The recipient most likely accepts payments only from senders it has approved. The fee may have been charged.',
    ],
    advice:
      'Have the customer check the address and ask the recipient to authorise the deposit or give another address.',
    customer:
      'The receiving account did not allow this payment. Please check the address with the recipient before you try again.',
    example: { message: 'tecNO_PERMISSION', during: 'send' },
  },
  {
    ...sending,
    id: 'token-frozen-by-issuer',
    match: says(
      // Solana, XRP, Stellar, USDC
      /Token account frozen|\btecFROZEN\b|^Asset is frozen\.|\bop_src_not_authorized\b|Blacklistable: account is blacklisted/,
      // Unconfirmed: ERC-20 tokens, Solana, Algorand, Hedera
      /Pausable: paused|Error: Account is frozen|asset \d{1,20} frozen in |ACCOUNT_FROZEN_FOR_TOKEN|TOKEN_IS_PAUSED/,
    ),
    title: 'The token’s issuer has frozen or paused this transfer',
    causes: [
      'An issuer can freeze the sender, the recipient or the whole token. Scam tokens are often made so that they cannot be moved.',
    ],
    advice:
      'Check the token’s contract in a block explorer. Only its issuer can lift a freeze; warn the customer against anyone who offers to unlock it for a fee.',
    customer:
      'The issuer of this token is blocking the transfer, and only they can lift that. Please do not pay anyone who offers to unlock it.',
    example: { message: 'tecFROZEN', during: 'send' },
  },
];
