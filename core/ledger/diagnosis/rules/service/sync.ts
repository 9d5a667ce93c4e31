import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';

export const SYNC_RULES: readonly Rule[] = [
  {
    id: 'sync-failed',
    match: [{ name: ['SyncError', 'SyncErrorList'] }],
    severity: 'warning',
    category: 'software',
    workflow: 'sync',
    vague: true,
    follows: ['server', 'software'],
    overcomeBy: 'service-answers',
    title: 'An account failed to sync, and the log does not say why',
    causes: [
      'Time-outs and offline failures are not always logged. The balance shown may be out of date, but this does not affect funds.',
    ],
    advice:
      'Ask which account shows the error and what it says. Have the customer update {wallet}, switch off any VPN, and clear the cache under Settings > Help.',
    customer:
      'One of your accounts could not refresh, so its balance may look out of date; this does not affect your funds. Please switch off any VPN and try again.',
    help: HELP.sync,
    example: { name: 'SyncError' },
  },

  ...family(
    {
      severity: 'warning',
      category: 'server',
      workflow: 'sync',
      follows: ['server'],
      help: HELP.sync,
      advice:
        'Check Ledger’s status page, and have the customer update {wallet} and sync again later. If it lasts, escalate with the network’s name.',
      customer:
        'The service that lists your transactions had a problem, so your account may look out of date. This does not affect your funds; please try again later.',
    },
    [
      {
        names: ['EtherscanAPIError'],
        title: 'The block explorer for {chain} did not return the account’s transactions',
        cause:
          'The Etherscan-style explorer that {wallet} reads from was down, overloaded or refused the request.',
      },
      {
        names: ['InvalidExplorerResponse'],
        title: 'The block explorer for {chain} gave an answer that {wallet} cannot read',
        cause:
          'The explorer is faulty or has changed its format, or something on the network replaced its answer.',
      },
      {
        names: ['UnpageableLedgerExplorerBlock'],
        title: 'Ledger’s explorer could not page through the account’s history',
        cause: 'One block holds more of this account’s transactions than the explorer returns at once.',
      },
    ],
  ),
  ...family(
    {
      severity: 'warning',
      category: 'software',
      workflow: 'sync',
      overcomeBy: 'service-answers',
      advice:
        'Have the customer update {wallet}, switch off experimental and developer settings, and restart it. If it remains, escalate with the network’s name.',
      customer:
        '{wallet} could not load this account. Please update to the newest version, restart it and try again.',
    },
    [
      {
        names: ['UnknownExplorer', 'UnknownNode'],
        title: '{wallet} has no node or explorer set up for this network',
        cause:
          'The network’s settings, which come from Ledger, are missing or too new for this version of the app.',
      },
      {
        names: [
          'EtherscanLikeExplorerUsedIncorrectly',
          'LedgerExplorerUsedIncorrectly',
          'LedgerNodeUsedIncorrectly',
        ],
        title: '{wallet} used the wrong kind of node or explorer for this network',
        cause:
          'The app and the network’s settings disagree. This is a fault on Ledger’s side, not the customer’s.',
      },
      {
        names: ['AccountNeedResync'],
        help: HELP.sync,
        title: 'The account’s saved data is out of date and has to be synced afresh',
        cause: 'It was saved by an older version, or its cache was cleared and the sync has not finished.',
        advice:
          'Have the customer let the account finish syncing. If it remains, have them clear the cache under Settings > Help, or remove the account and add it again with the device.',
        customer:
          'This account needs a fresh sync. Please clear the cache under Settings > Help and wait for it to finish. This does not affect your funds.',
      },
      {
        names: ['NoAddressesFound'],
        title: 'No address could be worked out for the account',
        cause:
          'The search for accounts got no address back, usually because the device or its app stopped answering.',
        advice:
          'Have the customer update {wallet} and the coin’s app, reconnect the device, and add the account again.',
        customer:
          'No account could be found this time. Please update the coin’s app from My Ledger, reconnect your device and add the account again.',
      },
      {
        names: ['HederaAddAccountError'],
        follows: ['server'],
        title: 'The Hedera network did not return the account',
        cause:
          'A Hedera account has to be created on the network before it can be added. A new one can take a moment to appear, or the service may have been down.',
        help: HELP.hederaAccount,
        advice:
          'Check that the customer has created the Hedera account as the help article describes, then have them add it again in a few minutes.',
        customer:
          'Your Hedera account could not be found yet. Please check that it has been created, and add it again in a few minutes.',
      },
      {
        names: ['StellarBurnAddressError'],
        severity: 'critical',
        title: 'The Stellar account came out as the burn address, which nobody controls',
        cause:
          '{wallet} got an invalid public key for the account, and refused to use it. Anything sent to that address is lost.',
        advice:
          'Tell the customer not to send to that address. Have them update {wallet}, the firmware and the Stellar app, then add the account again and verify its address on the device. If funds were already sent there, escalate.',
        customer:
          'Your Stellar account could not be added correctly, so please do not send anything to it. Update {wallet} and the Stellar app, add the account again, and check its address on your device.',
      },
      {
        names: ['StratisDown2021Warning'],
        severity: 'info',
        title: 'The original Stratis blockchain is no longer supported',
        cause:
          'Stratis moved to a new blockchain, and Ledger’s support for the old one ended in October 2021.',
        advice:
          'Explain that the account cannot be relied on to sync or send. Refer the customer to the Stratis project for what can be done with old coins, and warn that no migration needs their recovery phrase.',
        customer:
          'The original Stratis network is no longer supported. The Stratis project can tell you about your options. Never type your recovery phrase into a website or tool.',
      },
    ],
  ),
];
