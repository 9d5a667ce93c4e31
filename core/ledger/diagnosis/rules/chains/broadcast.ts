import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

const sending = {
  category: 'software',
  workflow: 'activity',
  severity: 'critical',
  overcomeBy: 'flow-completes',
} as const;

export const BROADCAST_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'inputs-already-spent',
    match: [{ text: /bad-txns-inputs-(?:missingorspent|spent)|\bMissing inputs\b/i }],
    title: 'The transaction used coins that were already spent',
    causes: ['It was built from stale account data. The network refused it, so this attempt moved nothing.'],
    advice:
      'Have the customer clear the cache under Settings > Help and let the account synchronize. They should check its history for an earlier attempt before they send again.',
    customer:
      'This attempt was refused because {wallet} had out-of-date account data, and it moved no funds. Please clear the cache under Settings > Help, check your history, and then try again.',
    help: HELP.spentInputs,
    example: {
      http: 400,
      target: 'https://explorers.api.live.ledger.com/blockchain/v4/ltc/tx/send',
      message: 'Missing inputs',
      during: 'send',
    },
  },
  {
    ...sending,
    id: 'mempool-conflict',
    match: [{ text: /txn-mempool-conflict/ }],
    title: 'An unconfirmed transaction already spends the same coins',
    causes: ['An earlier transaction from this account is still waiting to be confirmed.'],
    advice:
      'Have the customer look for the pending transaction before they send again: it may be the same payment.',
    customer:
      'An earlier transaction from this account is still waiting to be confirmed. Please check that it is not the same payment, and wait for it before you send again.',
    help: HELP.mempoolConflict,
    example: { message: '258: txn-mempool-conflict', during: 'send' },
  },
  {
    ...sending,
    id: 'sequence-mismatch',
    match: [
      { name: ['SequenceNumberError', 'CosmosBroadcastCodeInvalidSequence'] },
      { text: /account sequence mismatch|incorrect account sequence/i },
    ],
    category: 'server',
    title: 'The network refused the transaction’s sequence number',
    causes: [
      'The service gave {wallet} an out-of-date number, usually just after another transaction from the same account.',
    ],
    advice:
      'Have the customer wait a few minutes, sync, and check the history before they send again. If the sequence stays wrong, escalate.',
    customer:
      'The network had not yet caught up with your previous transaction, so this one was refused. Please wait a few minutes, check your history, and try again.',
    example: { message: 'account sequence mismatch, expected 19, got 18', during: 'send' },
  },
  {
    ...sending,
    id: 'nonce-used',
    match: [
      { name: ['InvalidNonce', 'ReplacementTransactionUnderpriced'] },
      { text: /nonce too low|replacement transaction underpriced/i },
    ],
    title: 'Another transaction already has this one’s place in the queue',
    causes: [
      'An earlier transaction with the same nonce is pending or confirmed, and the account had not synced it yet.',
    ],
    advice:
      'Have the customer sync and check the history: the payment may have gone through. A pending one can be sped up or cancelled.',
    customer:
      'An earlier transaction from this account got there first. Please check your history before you send again, in case it is the same payment.',
    help: HELP.speedUp,
    example: { message: 'nonce too low: next nonce 8, tx nonce 7', during: 'send' },
  },
  {
    ...sending,
    id: 'transaction-expired',
    match: [
      { name: ['TronTransactionExpired'] },
      { text: /\bExpired\((?:min|max)|TRANSACTION_EXPIRATION_ERROR|\btx_too_(?:late|early)\b/ },
    ],
    title: 'The network refused the transaction’s timestamp',
    causes: ['The customer’s clock is wrong, or signing took longer than the network allows.'],
    advice:
      'Have the customer set their clock’s date and time automatically, then send again and approve without a long pause.',
    customer:
      'The network refused the transaction because of its time. Please set your date and time to update automatically, and try again.',
    example: { name: 'TronTransactionExpired', during: 'send' },
  },
  {
    ...sending,
    id: 'broadcast-failed',
    match: [
      { name: ['TransactionBroadcastError'], weak: true },
      { http: [400, 422, 500], target: /\/(?:tx\/send|broadcast\w*|submit\w*)(?:$|[/?])/i },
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
