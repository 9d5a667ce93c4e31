/** Sends that showed an error but may have gone through. */
import { BROADCAST_URL } from '../../../../chains/service-urls.ts';
import { HELP } from '../../help-links.ts';
import type { Matcher, Rule } from '../../rule.ts';
import { sending } from './shared.ts';

/** Sending again could pay twice, so these outweigh any other wording in the same error. */
function saysAboveAll(...patterns: readonly RegExp[]): Matcher[] {
  return patterns.map((text) => ({ text, type: /^/ }));
}

export const OUTCOME_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'already-broadcast',
    overcomeBy: 'nothing',
    match: [
      { name: ['CosmosBroadcastCodeTxInMempoolCache'] },
      ...saysAboveAll(
        // Bitcoin Core and its forks
        /txn-already-(?:in-mempool|known)|txn-same-nonwitness-data-in-mempool|Transaction (?:outputs )?already in (?:block ?chain|utxo set)/i,
        // geth, Erigon, Nethermind
        /(?:^|: |")already known\b|\bAlreadyKnown\b|existing tx with same hash/,
        // Solana
        /This transaction has already been processed|^Already processed\b/,
        // XRP
        /\btefALREADY\b|exact transaction was already in this ledger/,
        // Cosmos SDK
        /tx already in mempool|invalid broadcast return \(code: 19, message: ''/,
        // Tron, Algorand
        /DUP_TRANSACTION_ERROR|transaction already in ledger/,
        // Kaspa
        /was already accepted by the consensus|transaction \w{1,64} is already in the mempool/,
        // Unconfirmed: older geth, Polkadot, Hedera
        /\bknown transaction: |Transaction Already Imported|status DUPLICATE_TRANSACTION\b/,
      ),
    ],
    severity: 'warning',
    title: 'The network already has this transaction',
    causes: [
      'The same signed transaction was sent twice, often after a retry. The first one is pending or confirmed, so the payment has probably gone through.',
    ],
    advice:
      'Tell the customer not to send again. Have them sync and check the history or a block explorer for the transaction.',
    customer:
      'The network had already received this transaction, so it has probably gone through. Please do not send it again before you have checked your history.',
    help: HELP.trackTransaction,
    example: { message: '257: txn-already-known', during: 'send' },
  },
  {
    ...sending,
    id: 'broadcast-unconfirmed',
    overcomeBy: 'nothing',
    match: [
      { name: ['SolanaTxConfirmationTimeout'] },
      // A gateway can fail after the node behind it has accepted the transaction.
      { http: [408, 502, 503, 504, 520, 524], target: BROADCAST_URL },
      { text: /timeout of \d+ms exceeded|ETIMEDOUT|ECONNRESET|socket hang up/i, target: BROADCAST_URL },
      ...saysAboveAll(
        // Solana
        /Transaction was not confirmed in \d/,
        // NEAR
        /^TIMEOUT_ERROR: Server error|send_tx returned no transaction hash/,
        // Cardano, Cosmos, Filecoin
        /submit response is missing the transaction hash|invalid broadcast return: empty transaction hash|Broadcast succeeded but returned an empty/,
        // Kaspa, MultiversX, Sui
        /broadcast returned no transaction (?:id|digest)|broadcast failed: txHash missing/,
      ),
    ],
    severity: 'warning',
    category: 'server',
    title: 'The transaction was sent, but no confirmation came',
    causes: [
      'The network or its service was slow, congested or failing. The transaction may have gone through, or may have been dropped.',
    ],
    advice:
      'Have the customer wait a few minutes, sync, and check the history and a block explorer. They should send again only if it is in neither.',
    customer:
      'We cannot tell yet whether your transaction went through. Please wait a few minutes and check your history before you try again, so that it is not sent twice.',
    help: HELP.trackTransaction,
    example: { message: 'TIMEOUT_ERROR: Server error', during: 'send' },
  },
  {
    ...sending,
    id: 'already-confirmed',
    match: [{ name: ['TransactionHasBeenValidatedError', 'TransactionAlreadyValidated'] }],
    severity: 'info',
    title: 'The transaction was confirmed before it could be sped up or cancelled',
    causes: ['Only a pending transaction can be replaced. The original one is now final.'],
    advice:
      'Have the customer sync and check the history for the confirmed transaction. They should not send the payment again.',
    customer:
      'Your original transaction has already been confirmed, so it can no longer be sped up or cancelled. Please check your history; there is no need to send it again.',
    help: HELP.speedUp,
    example: { name: 'TransactionHasBeenValidatedError' },
  },
];
