/** What nodes, indexers and coin libraries say when an account cannot be read. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { says, sending } from './shared.ts';

const reading = { category: 'server', workflow: 'server', severity: 'warning' } as const;

const unreadable = {
  category: 'software',
  workflow: 'sync',
  severity: 'critical',
  overcomeBy: 'service-answers',
} as const;

export const CHAIN_SYNC_RULES: readonly Rule[] = [
  {
    ...reading,
    id: 'node-behind',
    match: says(
      // Solana
      /Node is (?:behind by \d|unhealthy)|Minimum context slot has not been reached|Block (?:not|status not yet) available for slot|next blockhash timeout/,
      // XRP
      /\b(?:noNetwork|noCurrent|noClosed|notSynced|amendmentBlocked)\b|Not synced to the network|(?:Current|Closed) ledger is unavailable|Amendment blocked, need upgrade|Validator list expired/,
      // Bitcoin Core, Tron, NEAR, Stacks
      /Loading block index|NOT_ENOUGH_EFFECTIVE_CONNECTION|BLOCK_UNSOLIDIFIED|failed due to NO_CONNECTION|NOT_SYNCED_YET|ServerFailureNoSuchChainTip/,
      // Unconfirmed: geth, Stellar, TON, Hedera
      /(?:^|: |")header not found|\bstale_history\b|LITE_SERVER_NOTREADY|PLATFORM_NOT_ACTIVE/,
    ),
    title: 'The node for {chain} is behind or out of step with the network',
    causes: [
      'The node is catching up, restarting or waiting for an upgrade. Balances may be out of date and sends may fail until it recovers.',
    ],
    advice:
      'Check Ledger’s status page and have the customer try again later, checking the history first if they were sending. If it lasts, escalate: nothing on their side will help.',
    customer:
      'The service that connects {wallet} to this network is catching up, so your balance may look out of date. Please try again later, and check your history first if you were sending.',
    example: { message: 'Node is unhealthy' },
  },
  {
    ...reading,
    id: 'node-overloaded',
    match: says(
      // XRP, Tron
      /\b(?:tooBusy|slowDown|SERVER_BUSY)\b|too busy to help you now|placing too much load on the server/,
      // Unconfirmed: Hedera
      /with status (?:BUSY|PLATFORM_TRANSACTION_NOT_CREATED)\b/,
    ),
    title: 'The node for {chain} is too busy to answer',
    causes: ['It is shedding load, from everyone or from the customer’s internet address.'],
    advice:
      'Have the customer wait a few minutes, switch off any VPN, and try again, checking the history first if they were sending. If it lasts, escalate.',
    customer:
      'The service for this network is very busy. Please try again in a few minutes, and check your history first if you were sending.',
    example: { message: 'tooBusy' },
  },
  {
    ...sending,
    id: 'network-not-accepting',
    match: says(
      // Solana, rollup nodes
      /disabled due to cluster maintenance|sequencer transaction forwarding not configured/,
      // Unconfirmed: Arbitrum
      /sequencer temporarily not available/,
    ),
    category: 'server',
    title: 'The network or its sequencer is not taking transactions',
    causes: [
      'It is halted for maintenance, or the node cannot reach the sequencer that orders this network’s transactions.',
    ],
    advice:
      'Check the network’s own status page and Ledger’s. Have the customer wait, and check the history before they send again.',
    customer:
      'This network is not taking transactions at the moment. Please try again later, and check your history first.',
    example: { message: 'sequencer temporarily not available', during: 'send' },
  },
  {
    ...reading,
    id: 'node-pruned',
    match: says(
      // geth, Cosmos SDK
      /missing trie node|is not available, lowest height is/,
      // Solana
      /cleaned up, does not exist on node|was skipped, or missing|Transaction history is not available from this node/,
      // XRP
      /\blgr(?:NotFound|IdxsInvalid)\b|Ledger indexes invalid|with params .{0,400}: (?:Ledger not found|ledgerNotFound)/,
      // Unconfirmed: geth, Polkadot, Aptos, Stellar
      /pruned history unavailable|State already discarded for|\b(?:version_pruned|block_pruned|before_history)\b/,
    ),
    title: 'The node for {chain} no longer holds the history that was asked for',
    causes: [
      'It is pruned: it keeps only recent blocks. The account may fail to sync or miss older operations, though nothing changes on the chain.',
    ],
    advice:
      'Have the customer clear the cache under Settings > Help and sync again; a block explorer shows the full history. If it remains, escalate.',
    customer:
      'The service could not supply part of this account’s history, which does not affect your funds. Please clear the cache under Settings > Help and let it refresh.',
    example: { message: 'missing trie node ab12 (path )' },
  },
  {
    ...reading,
    id: 'account-too-large',
    match: says(
      // Etherscan-like explorers, EVM nodes
      /Result window is too large|select a smaller result dataset|query returned more than \d{1,9} results|holds more records than a single page/,
      // Solana, Sui, VeChain
      /(?:getProgramAccountsV2|ByAddressGraphQL:|ListOwnedObjects|ListBalances) exceeded \d{1,9} pages|Unable to split VeChain operations range/,
    ),
    workflow: 'sync',
    title: 'The account has more history than the service will return',
    causes: [
      'It has too many transactions or tokens for the indexer’s limits, as happens with mining, trading bots or spam.',
    ],
    advice:
      'Have the customer update {wallet} and sync again. If it remains, escalate; a block explorer shows the balance, and a new account avoids the limit for future payments.',
    customer:
      'This account has too many transactions for {wallet} to load, which does not affect your funds. Please update {wallet} and try again.',
    example: { message: 'query returned more than 10000 results' },
  },
  {
    ...reading,
    id: 'explorer-api-retired',
    match: says(
      // Etherscan
      /using a deprecated V1 endpoint|Free API access is not supported for this chain/,
    ),
    workflow: 'sync',
    title: 'The explorer no longer serves this network in the way {wallet} asks',
    causes: [
      'Etherscan and explorers like it have retired their older interface, and limit some networks to paid access.',
    ],
    advice:
      'Have the customer update {wallet}. If it is current, escalate: the explorer has to be changed on Ledger’s side.',
    customer:
      '{wallet} cannot load this account’s history from its usual source, which does not affect your funds. Please update to the newest version.',
    example: { message: 'Free API access is not supported for this chain.' },
  },
  {
    ...unreadable,
    id: 'reply-after-upgrade',
    match: says(
      // Polkadot
      /\bcreateType\(\w.{0,80}\)::|decodeU8a: failed at|Unable to find Call with index/,
      // Solana
      /is not supported by the requesting client|Expected the value to satisfy a union of `type \| type`/,
      // Stellar, Cosmos, Sui
      /Bad union switch: |Unexpected Horizon response shape|Unregistered type url: |Move JSON may have drifted/,
    ),
    title: '{wallet} cannot decode what {chain} now returns',
    causes: [
      'A network upgrade most likely changed the data format, and this version of {wallet} or Ledger’s service does not know it yet.',
    ],
    advice:
      'Have the customer update {wallet}, then clear the cache under Settings > Help. If it is already current, check Ledger’s status page and escalate.',
    customer:
      'This network has changed in a way that {wallet} cannot read yet, which does not affect your funds. Please update to the newest version.',
    example: { message: 'decodeU8a: failed at 0x0e11 on metadata' },
  },
  {
    ...reading,
    id: 'node-reply-malformed',
    match: says(
      // EVM
      /(?:Malformed|Invalid) .{0,60}(?:eth_getBlockByNumber|eth_getBlockReceipts|debug_traceBlockByNumber)/,
      // TON, Cardano, Casper
      /\[ton\] unexpected api response|Cardano epoch params: unexpected response|Chainspec bytes missing from response/,
    ),
    title: 'The node for {chain} sent a reply in an unexpected form',
    causes: ['The node is faulty for the moment, or has changed its replies since this version of {wallet}.'],
    advice: 'Have the customer try again later and update {wallet}. If it remains, escalate.',
    customer:
      'The service for this network sent an answer that {wallet} could not read. Please update {wallet} and try again later.',
    example: { message: 'Invalid eth_getBlockReceipts response' },
  },
  {
    ...sending,
    id: 'icp-clock-wrong',
    match: says(
      // The replica
      /ingress_expiry not within expected range/,
    ),
    title: 'The Internet Computer refused a request because the customer’s clock is off',
    causes: [
      'Each request carries an expiry time, which must be within a few minutes of the network’s own. A long pause before approving has the same effect.',
    ],
    advice:
      'Have the customer set their clock’s date and time automatically, restart {wallet}, and try again.',
    customer:
      'Your date and time seem to be off. Please set them to update automatically, restart {wallet}, and try again.',
    example: {
      message:
        'Failed to broadcast transaction: Invalid request expiry: Specified ingress_expiry not within expected range',
      during: 'send',
    },
  },
  {
    ...unreadable,
    id: 'libcore-database',
    match: says(
      // libcore’s database layer
      /soci::\w{0,20}error|sqlite3_statement_backend::/,
    ),
    title: 'The local account database of an old {wallet} is damaged or locked',
    causes: [
      'Versions built on libcore keep accounts in a local database, which can be rebuilt from the network.',
    ],
    advice:
      'Have the customer update {wallet}, since current versions no longer use this database, and clear the cache under Settings > Help.',
    customer:
      '{wallet} has a problem with its saved account data, which does not affect your funds. Please update it, then clear the cache under Settings > Help.',
    help: HELP.sync,
    example: { message: 'Dynamic exception type: soci::sqlite3_soci_error' },
  },
  {
    ...reading,
    id: 'routine-unused-address',
    match: [
      {
        http: [404],
        target: /\/accounts\/G[A-Z2-7]{55}(?:$|[/?])|\/cosmos\/auth\/v1beta1\/account(?:s|_info)\/\w/,
      },
    ],
    severity: 'info',
    workflow: 'sync',
    routine: true,
    title: 'An address that was looked up has never been used',
    causes: [
      'Stellar and Cosmos nodes answer “not found” for an address until it is funded. {wallet} meets this when it looks for accounts or checks a recipient.',
    ],
    advice:
      'Nothing is needed, unless the customer expects funds at this address: then check it in a block explorer.',
    customer: 'This is routine and needs no action.',
    example: {
      http: 404,
      target: 'https://cosmoshub4.coin.ledger.com/cosmos/auth/v1beta1/accounts/cosmos1example',
    },
  },
];
