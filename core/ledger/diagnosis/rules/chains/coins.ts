/** Chains that spend individual coins: the Bitcoin family, Cardano, Kaspa, and Sui with its objects. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { says, sending } from './shared.ts';

export const COIN_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'previous-transaction-unreadable',
    match: says(/getVarint called with unexpected parameters/),
    title: '{wallet} could not read an earlier transaction that this one spends',
    causes: [
      'The transaction that paid the customer is in a form that this version cannot parse. Nothing was signed or sent.',
    ],
    advice:
      'Have the customer update {wallet} and the device app, and clear the cache. If it remains, escalate with this log.',
    customer:
      'Nothing was sent, and your funds are not affected. Please update {wallet} and the app on your device, then try again.',
    example: { message: 'getVarint called with unexpected parameters', during: 'send' },
  },
  {
    ...sending,
    id: 'inputs-already-spent',
    match: says(
      // Bitcoin Core and its forks, and the app’s own check
      /bad-txns-inputs-(?:missingorspent|spent)|\bMissing[ -]inputs\b|utxos already spent/i,
      // Cardano
      /BadInputsUTxO|All inputs are spent/,
      // Kaspa
      /is an orphan where orphan is disallowed|lacking a matching UTXO entry/,
      // Sui
      /is not available for consumption, (?:its )?current version|ObjectVersionUnavailableForConsumption/,
    ),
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
    id: 'input-not-found',
    match: [{ name: ['InvalidTransactionError'], text: /^tx not found/ }],
    follows: ['server'],
    title: 'A coin that the transaction spends could not be looked up',
    causes: [
      'The payment that brought the coin in may have been replaced or dropped.',
      '{wallet} also reports this when the explorer simply fails to answer.',
    ],
    advice:
      'Have the customer clear the cache under Settings > Help, sync and check the history before they send again. If the explorer was failing, they should try later.',
    customer:
      '{wallet} could not check the coins for this transaction, so it did not send it. Please clear the cache under Settings > Help, check your history, and try again.',
    example: { name: 'InvalidTransactionError', message: 'tx not found', during: 'send' },
  },
  {
    ...sending,
    id: 'mempool-conflict',
    match: says(
      // Bitcoin Core and its forks
      /txn-mempool-conflict|bad-txns-spends-conflicting-tx|bip125-replacement-disallowed|replacement-adds-unconfirmed/,
      // Kaspa
      /already spent by transaction \w{1,64} in the mempool/,
      // Sui
      /objects is reserved for another transaction|already locked by a different transaction/,
    ),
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
    id: 'replacement-fee-too-low',
    match: says(
      // Bitcoin Core
      /insufficient fee, rejecting replacement/,
    ),
    title: 'The fee is too low to replace a pending transaction',
    causes: ['A pending transaction spends the same coins, and a replacement has to pay more than it does.'],
    advice:
      'Have the customer check the history for the pending transaction: it may be the same payment. They can wait for it, or speed it up with a higher fee.',
    customer:
      'An earlier transaction that uses the same coins is still pending. Please check your history, then wait for it or speed it up with a higher fee.',
    help: HELP.speedUp,
    example: {
      message:
        '-26: insufficient fee, rejecting replacement ab12; new feerate 0.00001 BTC/kvB <= old feerate 0.00002 BTC/kvB',
      during: 'send',
    },
  },
  {
    ...sending,
    id: 'dust-output',
    match: says(
      // Bitcoin Core and its forks
      /(?:^|: |"message":")dust(?:$|[",]| \(code| \|)/,
      // Cardano, Kaspa
      /OutputTooSmallUTxO|payment of \d{1,20} is dust|\(including storage mass\) of \d/,
    ),
    title: 'An amount in the transaction is too small for the network to carry',
    causes: [
      'Either the amount sent or the change left over is below the network’s minimum, known as the dust limit.',
    ],
    advice: 'Have the customer send a larger amount, or use Send max so that no tiny change is left.',
    customer:
      'The amount, or the change it would leave, is below the smallest that the network accepts. Please send a larger amount, or use Send max.',
    example: { message: 'dust', during: 'send' },
  },
  {
    ...sending,
    id: 'coins-immature',
    match: says(
      // Bitcoin Core, Kaspa
      /bad-txns-premature-spend-of-coinbase|spends an immature UTXO/,
    ),
    title: 'The transaction spends mining rewards that have not matured',
    causes: ['Freshly mined coins can be spent only after a set number of confirmations.'],
    advice: 'Have the customer wait for more confirmations, or leave the new rewards out with coin control.',
    customer:
      'Some of these coins were mined recently and cannot be spent yet. Please wait for more confirmations and try again.',
    help: HELP.coinControl,
    example: { message: 'one of the transaction inputs spends an immature UTXO', during: 'send' },
  },
  {
    ...sending,
    id: 'transaction-not-final',
    match: says(
      // Bitcoin Core and its forks
      /non-BIP68-final/,
      // Unconfirmed: the reason for an absolute lock time
      /(?:^|: |")non-final(?:$|[",]| \(code| \|)|bad-txns-nonfinal/,
    ),
    title: 'The transaction is time-locked to a later block',
    causes: ['Its lock time has not been reached, or the node that received it is behind the chain.'],
    advice:
      'Have the customer wait for a few blocks, sync and send again. If it remains, update {wallet} and escalate.',
    customer:
      'The network was not ready to accept this transaction. Please wait a little while and try again.',
    example: { message: '64: non-final', during: 'send' },
  },
  {
    ...sending,
    id: 'transaction-unbalanced',
    match: says(
      // Bitcoin Core, Cardano
      /bad-txns-in-belowout|ValueNotConservedUTxO|WithdrawalsNotInRewards/,
    ),
    title: 'The transaction’s inputs and outputs do not add up',
    causes: [
      'It was built from an out-of-date balance, or with a deposit or reward amount that has since changed.',
    ],
    advice:
      'Have the customer clear the cache under Settings > Help, sync and check the history before they send again. If it remains, update {wallet} and escalate.',
    customer:
      '{wallet} used out-of-date account data, so the network refused the transaction. Please clear the cache under Settings > Help, check your history, and try again.',
    example: { message: '16: bad-txns-in-belowout', during: 'send' },
  },
  {
    ...sending,
    id: 'zcash-branch-id',
    match: [
      // Before zcashd named the branch id, a wrong one showed only as a failed script.
      { text: /mandatory-script-verify-flag-failed/, target: /\/zec\// },
      { text: /mandatory-script-verify-flag-failed/, app: ['Zcash'] },
      ...says(
        // zcashd, Zebra
        /old-consensus-branch-id|consensus-branch-id-mismatch|incorrect consensus branch id/,
      ),
    ],
    title: 'The Zcash transaction was signed for the rules before a network upgrade',
    causes: [
      'Each Zcash upgrade changes the consensus branch id. An outdated {wallet} or Zcash app still signs with the old one.',
    ],
    advice:
      'Have the customer update {wallet}, then update the Zcash app in My Ledger, and send again. If both are current, escalate: a fix may not be out yet.',
    customer:
      'The Zcash network has been upgraded. Please update {wallet} and the Zcash app on your device, then try again.',
    help: HELP.deviceApps,
    example: { message: 'transaction uses an incorrect consensus branch id', during: 'send' },
  },
  {
    ...sending,
    id: 'zcash-fee-too-low',
    match: says(
      // zcashd
      /unpaid action limit exceeded/,
      // Unconfirmed: Zebra
      /Unpaid actions is higher than the limit/,
    ),
    title: 'The Zcash fee is too low for the number of coins spent',
    causes: [
      'Under ZIP 317 the fee grows with the number of inputs and outputs. An older {wallet} or a custom fee can fall short.',
    ],
    advice:
      'Have the customer update {wallet} and send again with a higher fee. With many small coins, smaller amounts need a smaller fee.',
    customer:
      'The fee was too low for the Zcash network. Please update {wallet} and try again with a higher fee.',
    help: HELP.fees,
    example: {
      message: '66: tx unpaid action limit exceeded: 2 action(s) exceeds limit of 0',
      during: 'send',
    },
  },
];
