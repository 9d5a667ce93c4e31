/** A customer's own node, and SatStack, which links a Bitcoin one to the wallet. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';

const SATSTACK = /^http:\/\/(?:localhost|127\.0\.0\.1):20000\//;

const ownNode = {
  severity: 'warning',
  category: 'software',
  workflow: 'sync',
  overcomeBy: 'service-answers',
} as const;

export const FULL_NODE_RULES: readonly Rule[] = [
  ...family(
    {
      ...ownNode,
      advice:
        'Have the customer start their Bitcoin node and SatStack, or disconnect the full node under Settings > Experimental features to use Ledger’s explorers again.',
      customer:
        '{wallet} is set to use your own Bitcoin node, which is not ready. Please check that the node and SatStack are running, or disconnect the node in Settings. This does not affect your funds.',
    },
    [
      {
        names: ['SatStackAccessDown'],
        severity: 'critical',
        also: [
          { text: /\bECONNREFUSED (?:127\.0\.0\.1|::1|localhost):20000\b/ },
          { name: ['NetworkDown'], target: SATSTACK },
          { http: '4xx', target: SATSTACK },
          { http: '5xx', target: SATSTACK },
        ],
        title: '{wallet} is set to use a Bitcoin full node, but SatStack is not working',
        cause:
          'SatStack is not running, is out of date, or cannot reach the node. Bitcoin accounts cannot sync until it does.',
      },
      {
        names: ['SatStackStillSyncing'],
        title: 'The customer’s Bitcoin node is still syncing or scanning',
        cause: 'The node has to download the blockchain and scan it for the accounts, which can take days.',
        advice:
          'Have the customer leave the node and SatStack running until they finish, or disconnect the full node in Settings for now.',
      },
      {
        names: ['SatStackVersionTooOld'],
        title: 'SatStack is too old for this {wallet}',
        cause: 'The app needs a newer version of SatStack than the one that is running.',
        advice: 'Have the customer update SatStack from Ledger’s own releases and restart it.',
        customer: 'Please update SatStack to the newest version and restart it.',
      },
      {
        names: ['SatStackDescriptorNotImported'],
        title: 'The Bitcoin account has not been imported into the customer’s node',
        cause:
          'The account was added after the full node was set up, so the node does not watch its addresses.',
        advice:
          'Have the customer run the full node set-up again so that it includes this account, then restart SatStack and let it rescan.',
        customer:
          'Your node does not know this account yet. Please run the full node set-up again, then restart SatStack.',
      },
    ],
  ),
  ...family(
    {
      ...ownNode,
      advice:
        'Have the customer fill in the host, port and RPC credentials as they stand in their node’s bitcoin.conf. They should not send those to anyone.',
      customer:
        'Please enter your node’s address and RPC details as they are in its configuration file, and keep them to yourself.',
    },
    [
      {
        names: ['RPCHostRequired'],
        severity: 'info',
        title: 'The full node’s address was left empty',
        cause: 'The set-up needs the host and port at which the node listens.',
      },
      {
        names: ['RPCHostInvalid'],
        title: 'The full node’s address is not valid',
        cause: 'It has to be a host name or IP address, with its port.',
      },
      {
        names: ['RPCUserRequired'],
        severity: 'info',
        title: 'The full node’s RPC user name was left empty',
        cause: 'The node accepts only requests that carry its RPC user name.',
      },
      {
        names: ['RPCPassRequired'],
        severity: 'info',
        title: 'The full node’s RPC password was left empty',
        cause: 'The node accepts only requests that carry its RPC password.',
      },
      {
        names: ['EnpointConfig'],
        title: 'The custom node address set for the account does not work',
        cause: 'The address in the account’s advanced settings is malformed, or that node does not answer.',
        advice: 'Have the customer correct the address in the account’s settings, or put the default back.',
        customer:
          'The node address in this account’s settings does not work. Please correct it, or go back to the default.',
      },
    ],
  ),
];
