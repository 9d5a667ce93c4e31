import { BROADCAST_URL } from '../../../../chains/service-urls.ts';
/** Refusals whose reason is missing or unknown. Their wording wraps the reasons of the other files. */
import type { Rule } from '../../rule.ts';
import { says, sending } from './shared.ts';

export const BROADCAST_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'contract-reverted',
    match: says(
      // EVM nodes; a read-only call that reverts is no send
      /execution reverted(?!.{0,200}(?:action="call"|eth_call))|missing revert data \(action="estimateGas"/,
      // Tron, Tezos, Algorand, Aptos
      /REVERT opcode executed|\.script_rejected|logic eval error|Simulation failed with following error/,
      // Unconfirmed: ethers 5, Hedera
      /UNPREDICTABLE_GAS_LIMIT|CONTRACT_REVERT_EXECUTED/,
    ),
    title: 'The contract would reject this transaction',
    causes: [
      'It reverted in a trial run. A quote may have expired, a balance or approval may fall short, or the token may block transfers, as scam tokens do.',
    ],
    advice:
      'Read the revert reason in the evidence. Have the customer sync and start again with a fresh quote; they should not force it with a manual gas limit, which would only cost the fee.',
    customer:
      'The token or app you are using turned this transaction down. Please let the account refresh and start again. If you do not recognise the token, it is best left alone.',
    example: { message: 'execution reverted', during: 'send' },
  },
  {
    ...sending,
    id: 'solana-simulation-failed',
    match: says(
      // The node, and the app’s own check
      /Transaction simulation failed|Error processing Instruction \d/,
    ),
    title: 'The Solana transaction failed its trial run',
    causes: [
      'A program turned it down. Common reasons are too little SOL for fees and rent, an earlier transaction still pending, or a swap price that moved.',
    ],
    advice:
      'Have the customer wait for anything pending, sync, check the history and keep some SOL spare, then start again. If it repeats, escalate with the program’s error.',
    customer:
      'The network tested this transaction and found that it would fail. Please check your history, make sure you have some SOL spare for fees, and start again.',
    example: { message: 'Transaction simulation failed', during: 'send' },
  },
  {
    ...sending,
    id: 'sui-execution-failed',
    match: says(
      // The coin library
      /sui: broadcast execution failed/,
    ),
    title: 'The Sui transaction reached the network but failed there',
    causes: ['Its transfer was undone, though its gas fee was charged. The reason is in the evidence.'],
    advice:
      'Have the customer sync and check the history before they send again. If it repeats, escalate with the reason.',
    customer:
      'Your transaction failed on the network, so only its fee was taken. Please check your history before you try again.',
    example: { message: 'sui: broadcast execution failed: MoveAbort', during: 'send' },
  },
  {
    ...sending,
    id: 'ton-message-refused',
    match: says(
      // The lite server
      /cannot apply external message to current state|External message was not accepted/,
    ),
    title: 'The TON account did not accept the transaction',
    causes: [
      'It may hold too little TON for the fee, an earlier transaction may still be pending, or the customer’s clock may be wrong.',
    ],
    advice:
      'Have the customer sync and check the history, keep some TON for fees, and set their clock automatically before they send again.',
    customer:
      'The network did not accept this transaction. Please check your history, make sure you have some TON for fees and that your clock is right, and try again.',
    example: { message: 'External message was not accepted', during: 'send' },
  },
  {
    ...sending,
    id: 'stellar-broadcast-failed',
    match: [
      { name: ['StellarBroadcastFailedError'] },
      { http: [400], target: /\/\/(?:horizon\.)?stellar\.[\w.-]{1,60}\/transactions$/ },
      ...says(
        // Unconfirmed: Horizon’s own description
        /transaction failed when submitted to the stellar network/i,
      ),
    ],
    title: 'The Stellar network did not accept the transaction',
    causes: [
      'Common reasons are a fee that is too low, a stale sequence number, the minimum balance, or a recipient with no trustline.',
    ],
    advice:
      'Look for horizonTransactionCode and horizonOperationCodes in the log entry. Have the customer sync and check the history before they send again.',
    customer:
      'The Stellar network did not accept your transaction. Please let the account refresh and check your history before you try again.',
    example: { message: 'The transaction failed when submitted to the stellar network.', during: 'send' },
  },
  {
    ...sending,
    id: 'node-refused',
    match: says(
      // Cosmos, Polkadot
      /invalid broadcast return \(code|failed to execute message; message index|\b1010: Invalid Transaction|^polkadot: \{/,
      // Tron, NEAR, Hedera, Aptos
      /\bCONTRACT_(?:VALIDATE|EXE)_ERROR\b|^INVALID_TRANSACTION: |failed precheck with status (?!BUSY|PLATFORM_)|Invalid transaction: Type: Validation/,
      // Algorand, Kaspa, VeChain, Stacks, Internet Computer
      /TransactionPool\.Remember: |kaspa: broadcast failed with status 4|\btx rejected: |(?:^|: |")transaction rejected(?:$|"| \|)|\[ICP\] call rejected/,
      // XRP
      /\btec(?:PATH_DRY|PATH_PARTIAL|CLAIM|DIR_FULL)\b|Path could not send (?:partial|full) amount|Fee claimed\. Sequence used/,
    ),
    title: 'The node checked the transaction and refused it',
    causes: [
      'The service is up, but the transaction broke one of the network’s rules. Any reason that the node gave is in the evidence.',
    ],
    advice:
      'Have the customer update {wallet}, sync, and check the balance and history before they send again. If it repeats, escalate with the node’s words.',
    customer:
      'The network refused this transaction. Please update {wallet}, let the account refresh, and check your history before you try again.',
    example: { message: '1010: Invalid Transaction: Custom error: 3', during: 'send' },
  },
  {
    ...sending,
    id: 'broadcast-failed',
    match: [
      { name: ['TransactionBroadcastError'], weak: true },
      {
        text: /^Failed to broadcast transaction|Broadcast failed due to [A-Z]|kaspa: broadcast failed/,
        weak: true,
      },
      { http: [400, 422, 500], target: BROADCAST_URL },
    ],
    title: 'The transaction was signed, but sending it to {chain} failed',
    causes: [
      'A node refuses a transaction this way even when the service is up; its reason is in the evidence.',
    ],
    advice:
      'Have the customer sync and check the history before they send again, so that they do not pay twice. If it repeats, escalate with the node’s words.',
    customer:
      'Your transaction could not be handed to the network. Please check your account’s history before you try again, so that it is not sent twice.',
    example: {
      http: 500,
      target: 'https://explorers.api.live.ledger.com/blockchain/v4/eth/tx/send',
      message: 'no reason given',
      during: 'send',
    },
  },
];
