import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';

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
  {
    id: 'ledger-sync-other-phrase',
    match: [{ name: ['TrustchainNotAllowed'] }, { statusWord: ['b007'], app: ['Ledger Sync'] }],
    severity: 'warning',
    category: 'software',
    workflow: 'sync',
    title: 'Ledger Sync was set up with another recovery phrase than this device holds',
    causes: ['A different device or passphrase was used when Ledger Sync was switched on.'],
    advice:
      'Have the customer use the original device, or switch Ledger Sync off and set it up again with this one. Never ask for a recovery phrase.',
    customer:
      'Ledger Sync was set up with a different device or passphrase. Please use that one, or switch Ledger Sync off and set it up again.',
    example: { statusWord: 'b007', app: 'Ledger Sync' },
  },
];
