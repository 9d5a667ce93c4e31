/** Older releases turned a Cosmos node's result code into a class. These have no like on other chains. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';
import { sending } from './shared.ts';

export const COSMOS_CODE_RULES: readonly Rule[] = family(
  {
    ...sending,
    advice:
      'Have the customer update {wallet} and the Cosmos app, sync, and check the history before they send again. If it remains, escalate.',
    customer:
      'The network refused this transaction. Please update {wallet} and the app on your device, check your history, and try again.',
  },
  [
    {
      names: [
        'CosmosBroadcastCodeInternal',
        'CosmosBroadcastLogic',
        'CosmosBroadcastConflict',
        'CosmosBroadcastInvalidHeight',
      ],
      category: 'server',
      title: 'The Cosmos node had an internal error while taking the transaction',
      cause: 'The fault is on the node’s side, and is usually brief.',
      advice:
        'Have the customer wait, sync, and check the history before they send again. If it lasts, escalate.',
      customer:
        'The network had a problem taking your transaction. Please wait a while, check your history, and try again.',
    },
    {
      names: ['CosmosBroadcastCodeInvalidAddress'],
      title: 'The Cosmos node refused an address in the transaction',
      cause: 'The recipient’s or validator’s address is mistyped or belongs to another network.',
      advice: 'Have the customer copy the address again and check that it is for this network.',
      customer:
        'The network did not accept the address. Please copy it again and check that it is for this network.',
    },
    {
      names: ['CosmosBroadcastCodeUnknownAddress'],
      title: 'The Cosmos node does not know the sending account',
      cause: 'An account exists on the network only once it has received coins, or the node is behind.',
      advice:
        'Check the address in a block explorer. If it was never funded, the customer has to fund it first; otherwise have them try later.',
      customer:
        'The network has no record of this account yet. Please check that it has received funds, and try again later.',
    },
    {
      names: ['CosmosBroadcastCodeInvalidCoins'],
      title: 'The Cosmos node refused the amount or its denomination',
      cause: 'The amount or fee is zero or badly formed, or names a coin that this network does not use.',
    },
    {
      names: ['CosmosBroadcastCodeMemoTooLarge'],
      also: [{ text: /: memo too large\b/ }],
      title: 'The Cosmos node refused the memo as too long',
      cause: 'Each network limits the length of a memo.',
      advice:
        'Have the customer shorten the memo. One that an exchange gave them must be copied exactly, with nothing added.',
      customer:
        'The memo is too long for this network. Please enter only what the recipient asked for, and try again.',
    },
    {
      names: ['CosmosBroadcastCodeNoSignatures'],
      title: 'The transaction reached the Cosmos node without a signature',
      cause: '{wallet} did not attach the device’s signature, which is a fault in the app.',
    },
    {
      names: ['CosmosBroadcastCodeTooManySignatures'],
      title: 'The transaction has more signatures than the Cosmos node allows',
      cause: 'An ordinary account signs once, so the transaction was built wrongly.',
    },
  ],
);
