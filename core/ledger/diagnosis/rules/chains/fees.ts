/** Refusals about the fee, the gas limit or the size. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { says, sending } from './shared.ts';

export const FEE_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'fee-below-minimum',
    match: [
      { name: ['CosmosBroadcastCodeInsufficientFee'] },
      ...says(
        // Bitcoin Core and its forks
        /min relay fee not met|mempool min fee not met|\b66: insufficient (?:priority|fee)|-26: insufficient fee/,
        // geth, Erigon, Nethermind, Filecoin
        /transaction underpriced|(?:^|: |")(?:underpriced|fee too low)\b|max fee per gas less than block base fee|gas fee cap too low|FeeTooLowToCompete|(?:^|: |")FeeTooLow(?:, |")/,
        // Unconfirmed: newer geth, Celo, other EVM nodes
        /gas price (?:below minimum|too low|is less than gas price minimum)|fee cap less than block base fee/i,
        // Cosmos SDK
        /insufficient fees; got|: insufficient fee(?:$|['"]| \|)/,
        // XRP, Stellar
        /\btelINSUF_FEE_P\b|^Fee insufficient\.|\btx_insufficient_fee\b/,
        // Cardano, Algorand, Kaspa
        /FeeTooSmallUTxO|fee \d{1,20} below threshold|fees which is under the required amount/,
        // Unconfirmed: Tezos, Hedera, Aptos, MultiversX
        /\.fees_too_low|INSUFFICIENT_TX_FEE|GAS_UNIT_PRICE_BELOW_MIN_BOUND|insufficient gas price in tx/,
      ),
    ],
    title: 'The fee is below what the network accepts right now',
    causes: ['Fees rose after the estimate was made, or a custom fee was set too low.'],
    advice:
      'Have the customer check the history, then start again for a fresh estimate and choose a higher fee. If the suggested fee is refused too, update {wallet} and escalate.',
    customer:
      'The network refused the transaction because its fee was too low. Please check your history, then start again and choose a higher fee.',
    help: HELP.fees,
    example: { message: '66: insufficient priority', during: 'send' },
  },
  {
    ...sending,
    id: 'fee-above-cap',
    match: says(
      // Bitcoin Core, geth
      /absurdly-high-fee|Fee exceeds maximum configured by user|tx fee \(.{1,40}\) exceeds the configured cap/,
    ),
    title: 'The node refused an unusually high fee',
    causes: ['Nodes cap fees to protect against mistakes. A custom fee or gas limit was probably mistyped.'],
    advice:
      'Have the customer send again with the suggested fee, and check the fee on the device before they approve.',
    customer:
      'The fee was so high that the network refused it as a precaution. Please try again with the suggested fee.',
    help: HELP.fees,
    example: { message: '256: absurdly-high-fee', during: 'send' },
  },
  {
    ...sending,
    id: 'tip-above-max-fee',
    match: says(
      // geth
      /max priority fee per gas higher than max fee per gas/,
    ),
    title: 'The node refused a priority fee that is higher than the maximum fee',
    causes: ['The two custom fee values contradict each other.'],
    advice: 'Have the customer use a suggested fee, or set the maximum fee above the priority fee.',
    customer: 'The custom fee values do not fit together. Please try again with one of the suggested fees.',
    help: HELP.eip1559Fees,
    example: { message: 'max priority fee per gas higher than max fee per gas', during: 'send' },
  },
  {
    ...sending,
    id: 'gas-limit-too-low',
    match: [
      { name: ['CosmosBroadcastCodeOutOfGas'] },
      ...says(
        // geth, Erigon, Nethermind
        /intrinsic gas too low|\bIntrinsicGas\b|gas limit below intrinsic gas|(?:^|: |")out of gas\b/,
        // Unconfirmed: Tezos, Aptos, Sui
        /gas_exhausted\.operation|storage_exhausted\.operation|MAX_GAS_UNITS_BELOW_MIN_TRANSACTION_GAS_UNITS|execution failed: InsufficientGas\b/,
        // Unconfirmed: MultiversX, Hedera, ICON
        /insufficient gas limit in tx|status INSUFFICIENT_GAS\b|\bNotEnoughStep\b/,
      ),
    ],
    title: 'The transaction’s gas limit is too low for it to run',
    causes: [
      'The gas estimate failed or fell short, or a custom limit was too low. A transaction that runs out of gas in a block still costs its fee.',
    ],
    advice:
      'Have the customer check the history, update {wallet} and start again for a fresh estimate. Where it can be edited, they can raise the gas limit.',
    customer:
      'The transaction was not given enough gas to complete. Please check your history, update {wallet}, and start again with the suggested settings.',
    example: { message: 'INTERNAL_ERROR: IntrinsicGas', during: 'send' },
  },
  {
    ...sending,
    id: 'gas-limit-too-high',
    match: [
      { name: ['CosmosBroadcastCodeGasOverflow'] },
      ...says(
        // geth
        /exceeds block gas limit|gas uint64 overflow/,
      ),
    ],
    title: 'The transaction asks for more gas than the network allows',
    causes: ['A custom gas limit, or one set by a connected app, is above the network’s maximum.'],
    advice:
      'Have the customer start again with the estimated gas limit. If a connected app set it, they should report it to that app.',
    customer:
      'The gas limit on this transaction is higher than the network allows. Please start again with the suggested settings.',
    example: { message: 'gas uint64 overflow', during: 'send' },
  },
  {
    ...sending,
    id: 'gas-allowance-exceeded',
    match: says(
      // geth
      /gas required exceeds allowance/,
    ),
    title: 'The gas estimate ran past what the account can pay for',
    causes: [
      'The account holds too little of the network’s coin for the fee, or the contract call would always fail.',
    ],
    advice:
      'Have the customer check that the account holds enough of the network’s own coin for gas. If it does, the contract is refusing the call: they should not force it with a higher limit.',
    customer:
      'The fee could not be worked out. Please check that this account holds enough of the network’s own coin to pay it, and try again.',
    help: HELP.notEnoughGas,
    example: { message: 'gas required exceeds allowance (1520)', during: 'send' },
  },
  {
    ...sending,
    id: 'celo-fee-currency',
    match: says(
      // Celo
      /non-whitelisted fee currency/,
    ),
    title: 'Celo does not accept the chosen token for fees',
    causes: ['Only approved tokens can pay fees on Celo, and this one is not on the list.'],
    advice: 'Have the customer pay the fee in CELO, and update {wallet}.',
    customer: 'This token cannot be used to pay the network fee. Please pay the fee in CELO and try again.',
    example: { message: 'non-whitelisted fee currency address', during: 'send' },
  },
  {
    ...sending,
    id: 'transaction-too-large',
    match: [
      { name: ['CosmosBroadcastTxTooLarge'] },
      ...says(
        // Bitcoin Core and its forks
        /(?:^|: |")tx-size\b|bad-txns-(?:oversize|too-many-sigops)/,
        // geth, Cosmos SDK, Tron, VeChain
        /(?:^|: |")(?:oversized data|tx too large|size too large)|invalid broadcast return \(code: 21, message: ''|TOO_BIG_TRANSACTION_ERROR/,
        // Cardano, Kaspa
        /MaxTxSizeUTxO|transaction mass of \d{1,20} is larger than/,
        // Unconfirmed: Solana’s web3 library
        /Transaction too large: \d/,
      ),
    ],
    title: 'The transaction is too large for the network',
    causes: ['It gathers too many small coins, as after many mining payouts, or carries too much data.'],
    advice:
      'Have the customer send in several smaller amounts, or consolidate their coins by sending smaller amounts to themselves first.',
    customer:
      'This transaction is too large for the network to accept. Please send the amount in several smaller parts.',
    help: HELP.coinControl,
    example: { message: '64: tx-size', during: 'send' },
  },
  {
    ...sending,
    id: 'mempool-full',
    match: [
      { name: ['CosmosBroadcastCodeMempoolIsFull'] },
      ...says(
        // Bitcoin Core, geth, Cosmos SDK, VeChain
        /(?:\bmem|(?<!limit in )\btx|tx rejected: )pool (?:is )?full\b|invalid broadcast return \(code: 20, message: ''/i,
        // XRP, Kaspa
        /telCAN_NOT_QUEUE(?:_FULL)?\b|Can not queue at this time(?:\.|: queue is full)|transactions in mempool \(\d{1,12}\) has reached the maximum/,
        // Solana, Polkadot
        /would exceed max (?:Block Cost Limit|account limit)|would exhaust the block limits/,
      ),
    ],
    category: 'server',
    title: 'The network’s queue of waiting transactions is full',
    causes: ['The network or its node is congested, and is turning new transactions away for now.'],
    advice:
      'Have the customer wait, check the history, and send again later. A higher fee can help where it can be set.',
    customer:
      'The network is very busy and could not take your transaction. Please wait a while, check your history, and try again.',
    example: { message: 'mempool full', during: 'send' },
  },
  {
    ...sending,
    id: 'txpool-blobs-limit',
    match: says(
      // Erigon
      /blobs limit in txpool is full/,
    ),
    category: 'server',
    title: 'The node’s transaction pool has reached its blobs limit',
    causes: ['The node has no room for now. This is a limit on the node’s side, not a fault in the account.'],
    advice:
      'Have the customer check the history for a pending transaction, wait, and send again later. If it lasts, escalate.',
    customer:
      'The network could not take your transaction just now. Please wait a while, check your history, and try again.',
    help: HELP.broadcastTxpoolBlobsLimit,
    example: { message: 'INTERNAL_ERROR: blobs limit in txpool is full', during: 'send' },
  },
];
