/** Refusals about a transaction’s place in the account’s queue, or its time. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { says, sending } from './shared.ts';

export const ORDERING_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'sequence-mismatch',
    match: [
      { name: ['SequenceNumberError', 'CosmosBroadcastCodeInvalidSequence', 'CosmosBroadcastWrongSequence'] },
      ...says(
        // Cosmos SDK
        /account sequence mismatch|incorrect account sequence/i,
        // XRP, Stellar
        /\btefPAST_SEQ\b|sequence number has already passed|\btx_bad_seq\b/,
        // Aptos, Tezos
        /SEQUENCE_NUMBER_TOO_OLD|counter_in_the_past|Counter \d{1,20} already used for contract/,
        // TON’s wallet contract
        /inbound external message rejected[\s\S]{0,120}exitcode=33\b/,
      ),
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
      { name: ['ReplacementTransactionUnderpriced'] },
      ...says(
        // geth, Erigon, Nethermind
        /nonce (?:is )?too low|replacement (?:transaction underpriced|fee too low)|could not replace existing tx|future transaction tries to replace pending/i,
        // Unconfirmed: Nethermind’s result names, ethers
        /\bOldNonce\b|\bReplacementNotAllowed\b|nonce has already been used|\bNONCE_EXPIRED\b/,
        // Polkadot
        /Transaction is outdated|1014: Priority is too low/,
        // MultiversX, Stacks
        /lowerNonceInTx: true|ConflictingNonceInMempool|\bBadNonce\b/,
        // Filecoin
        /message with nonce already exists|replace by fee has too low GasPremium/,
      ),
    ],
    title: 'Another transaction already has this one’s place in the queue',
    causes: [
      'An earlier transaction with the same nonce is pending or confirmed, and the account had not synced it yet.',
      'If the customer was speeding up or cancelling that one, the new fee was too low: a replacement has to pay clearly more, 10% on Ethereum.',
    ],
    advice:
      'Have the customer sync and check the history: the payment may have gone through. On Ethereum and similar networks, a pending one can be sped up or cancelled.',
    customer:
      'An earlier transaction from this account got there first. Please check your history before you send again, in case it is the same payment.',
    help: HELP.speedUp,
    example: { message: 'Transaction nonce is too low', during: 'send' },
  },
  {
    ...sending,
    id: 'nonce-gap',
    match: says(
      // geth, Nethermind, Filecoin, MultiversX
      /nonce (?:is )?too high|unfulfilled nonce gap|veryHighNonceInTx: true/i,
      // XRP, Polkadot, Tezos
      /\bterPRE_SEQ\b|Missing\/inapplicable prior transaction|Transaction will be valid in the future|counter_in_the_future/,
      // Unconfirmed: Nethermind’s result name, Aptos
      /\bNonceGap\b|SEQUENCE_NUMBER_TOO_NEW/,
    ),
    title: 'The transaction is waiting on an earlier one that the network does not have',
    causes: [
      '{wallet} counted a pending transaction that was dropped or has not arrived, so this one’s nonce is too high.',
    ],
    advice:
      'Have the customer wait a few minutes, clear the cache under Settings > Help and sync. They should check the history before they send again, since a held transaction can still go through.',
    customer:
      'An earlier transaction from this account has not reached the network. Please wait a few minutes, clear the cache under Settings > Help, and check your history before you try again.',
    example: { message: 'nonce too high', during: 'send' },
  },
  {
    ...sending,
    id: 'nonce-missing',
    match: [{ name: ['InvalidNonce'] }],
    follows: ['server'],
    title: '{wallet} had no valid nonce for the transaction',
    causes: [
      'The account’s next transaction number was not loaded when signing began. The Stacks code raises this.',
    ],
    advice:
      'Have the customer sync, check the history for a pending transaction, and start the send again so that the nonce is reloaded. If it remains, update {wallet}.',
    customer:
      '{wallet} was missing some account data for this transaction. Please let the account refresh, check your history, and start again.',
    example: { name: 'InvalidNonce' },
  },
  {
    ...sending,
    id: 'too-many-pending',
    match: says(
      // Bitcoin Core and its forks
      /too-long-mempool-chain|too.many.potential.replacements/,
      // geth, Filecoin, Stacks
      /(?:^|: |")(?:account limit exceeded|address already reserved)|too many pending messages for actor|TooMuchChaining/,
      // XRP
      /telCAN_NOT_QUEUE_(?:BALANCE|BLOCK|FEE)|Can not queue at this time: (?:insufficient|would block|blocking|fee insufficient)/,
      // Unconfirmed: Tezos
      /Only one manager operation per manager per block|prevalidation\.operation_conflict/,
    ),
    title: 'Earlier pending transactions have to confirm first',
    causes: [
      'Nodes limit how many unconfirmed transactions may come from one account, or build on one another.',
    ],
    advice:
      'Have the customer check the history and wait for the pending transactions to confirm, or speed up the oldest, before they send again.',
    customer:
      'This account has earlier transactions that are still waiting. Please check your history, and let them confirm before you send another.',
    help: HELP.speedUp,
    example: { message: 'account limit exceeded', during: 'send' },
  },
  {
    ...sending,
    id: 'delegated-account-limit',
    match: says(
      // geth
      /(?:in-flight transaction limit reached for|gapped-nonce tx from) delegated accounts/,
    ),
    title: 'The account is delegated to a contract, and may have only one pending transaction',
    causes: [
      'Nodes apply this limit to accounts upgraded to a smart account (EIP-7702).',
      'A delegation that the customer did not set up can be a sign that the account is compromised.',
    ],
    advice:
      'Have the customer check the history and wait for the pending transaction. Ask whether they set up a smart account; if not, escalate, and have them add no funds meanwhile.',
    customer:
      'This account can have only one transaction waiting at a time. Please check your history and let it confirm. If you never turned this into a smart account, tell us before you add any funds.',
    example: { message: 'gapped-nonce tx from delegated accounts', during: 'send' },
  },
  {
    ...sending,
    id: 'transaction-expired',
    match: [
      { name: ['TronTransactionExpired'] },
      ...says(
        // ICON, Tron, Stellar
        /\bExpired\(min|\bFutureTx\(max|TRANSACTION_EXPIRATION_ERROR|\btx_too_(?:late|early)\b/,
        // TON’s wallet contract
        /inbound external message rejected[\s\S]{0,120}exitcode=36\b/,
        // Casper
        /timestamp that has not yet occurred/,
        // Unconfirmed: Hedera, Aptos
        /(?:status|Code:) (?:TRANSACTION_EXPIRED|INVALID_TRANSACTION_START)\b/,
      ),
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
    id: 'solana-blockhash-expired',
    match: says(
      // The node, and its web3 library
      /Blockhash ?not ?found|has expired: block height exceeded|TransactionExpiredBlockheightExceeded/i,
    ),
    title: 'The Solana transaction expired before the network took it',
    causes: [
      'Its blockhash is valid for only about a minute. Approval on the device took too long, the network was congested, or the node was behind.',
    ],
    advice:
      'Have the customer check the history, then send again with the device unlocked and the app open, and approve promptly. If it keeps expiring, update {wallet} and try later.',
    customer:
      'Solana transactions are valid for only about a minute, and this one expired. Please check your history, then try again and approve it on your device without a long pause.',
    example: { message: 'BlockhashNotFound', during: 'send' },
  },
  {
    ...sending,
    id: 'validity-window-passed',
    match: [
      { name: ['CosmosBroadcastTimeoutHeight'] },
      ...says(
        // Zcash
        /tx-expiring-soon|tx-overwinter-expired/,
        // XRP, Polkadot
        /\btefMAX_LEDGER\b|Ledger sequence too high|ancient birth block/,
        // Algorand, Cardano, Cosmos SDK, Tron
        /txn dead: round \d|OutsideValidityIntervalUTxO|tx timeout height|\bTAPOS_ERROR\b/,
        // Unconfirmed: VeChain, Tezos
        /tx rejected: expired|is branched on either|block which is too old/,
      ),
    ],
    title: 'The transaction expired: the last block it was valid for has passed',
    causes: [
      'Too much time went by between preparing and sending it, or it was built on an out-of-date block.',
    ],
    advice:
      'Have the customer sync and check the history, then make a new transaction and approve it promptly. If it expires at once, update {wallet} and escalate.',
    customer:
      'The transaction expired before it reached the network. Please check your history, then start again and approve it on your device without a long pause.',
    example: { message: 'tefMAX_LEDGER', during: 'send' },
  },
];
