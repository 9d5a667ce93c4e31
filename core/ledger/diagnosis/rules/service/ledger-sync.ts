/** Ledger Sync, which shares the list of accounts between a customer's computers and phones. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';

const ledgerSync = { severity: 'warning', category: 'software', workflow: 'sync' } as const;

export const LEDGER_SYNC_RULES: readonly Rule[] = [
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

  ...family(
    {
      ...ledgerSync,
      advice:
        'Have the customer switch Ledger Sync on again in Settings, with the same device as before. It shares only the list of accounts, so no funds are involved.',
      customer:
        'This copy of {wallet} is not connected to Ledger Sync at the moment. Please switch it on again in Settings with your device. This does not affect your funds.',
    },
    [
      {
        names: ['TrustchainEjected'],
        also: [{ text: /Not a member of trustchain/ }],
        title: 'This copy of {wallet} was removed from Ledger Sync',
        cause: 'It was removed from another computer or phone, or the Ledger Sync backup was deleted.',
      },
      {
        names: ['TrustchainNotFound'],
        also: [{ text: /\btrustchain not found\b/ }],
        title: 'No Ledger Sync backup was found',
        cause: 'Ledger Sync is not set up on this copy of the app, or its backup was deleted.',
      },
      {
        names: ['MemberCredentialsNotFound'],
        title: 'This copy of {wallet} has lost its Ledger Sync credentials',
        cause: 'They are kept in the app’s own data, which may have been reset or not yet loaded.',
      },
      {
        names: ['InvalidEncryptionKeyError'],
        title: 'Ledger Sync data could not be decrypted',
        cause:
          'The key does not fit the data: the two apps did not pair properly, or the key has changed since.',
      },
      {
        names: ['NoTrustchainInitialized'],
        title: 'Neither of the two apps has Ledger Sync switched on',
        cause: 'A QR code can only join an app to a Ledger Sync that was first set up with the device.',
        advice:
          'Have the customer switch Ledger Sync on with their device in one app first, then scan the QR code.',
        customer:
          'Please switch Ledger Sync on with your device in one of the two apps first, then scan the QR code again.',
      },
      {
        names: ['TrustchainAlreadyInitialized'],
        severity: 'info',
        title: 'The two apps already share the same Ledger Sync',
        cause: 'They were linked before, so there was nothing to add.',
        advice:
          'No new pairing is needed. If accounts are missing, have the customer open both apps while online and wait a moment.',
        customer: 'Both apps are already linked by Ledger Sync, so there is no need to scan again.',
      },
      {
        names: ['TrustchainAlreadyInitializedWithOtherSeed'],
        title: 'The two apps use Ledger Sync backups from different recovery phrases',
        cause: 'Each was set up with another device or passphrase, and two backups cannot be merged.',
        advice:
          'Have the customer choose which backup to keep, switch Ledger Sync off in the other app, and scan again. Never ask for a recovery phrase.',
        customer:
          'Your two apps were set up with different devices or passphrases. Please switch Ledger Sync off in one of them, then scan the code again.',
      },
      {
        names: ['TrustchainOutdated'],
        severity: 'info',
        routine: true,
        title: 'Ledger Sync’s key had changed and needed a refresh',
        cause: 'The key changes when another app is removed, and {wallet} fetches the new one by itself.',
        advice:
          'Nothing is needed, unless accounts stop being shared. Then have the customer switch Ledger Sync off and on again.',
        customer: 'This is routine and needs no action.',
      },
    ],
  ),
  ...family(
    {
      ...ledgerSync,
      advice:
        'Have the customer update both apps, open Ledger Sync in the Settings of each, and scan a fresh QR code there. They should only scan a code shown by their own app.',
      customer:
        'Please update {wallet} on both your computer and your phone, open Ledger Sync in Settings, and scan a fresh QR code from your own app.',
    },
    [
      {
        names: ['InvalidDigitsError'],
        title: 'The digits typed to confirm Ledger Sync did not match',
        cause: 'The short code shown by one app was mistyped in the other.',
      },
      {
        names: ['QRCodeWSClosed'],
        also: [{ text: /qrcode websocket prematurely closed/ }],
        severity: 'info',
        title: 'Ledger Sync’s QR code lapsed before pairing finished',
        cause:
          'The code is only valid for a short time. If it lapses at once, a VPN or firewall may be blocking WebSockets.',
      },
      {
        names: ['ScannedInvalidQrCode'],
        title: 'The QR code that was scanned is not a Ledger Sync code',
        cause: 'It may have been an address or a WalletConnect code.',
      },
      {
        names: ['ScannedOldImportQrCode'],
        title: 'An old account export code was scanned for Ledger Sync',
        cause: 'The desktop app showed its older export code, which Ledger Sync has replaced.',
      },
      // Unconfirmed: read as the counterpart of the one above; no source that throws it was found.
      {
        names: ['ScannedNewImportQrCode'],
        title: 'A Ledger Sync code was scanned in the older account import',
        cause: 'The phone’s import screen expects the older export code.',
      },
    ],
  ),
];
