/** Web apps inside the wallet, and those that reach it through WalletConnect. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';

const liveApp = { severity: 'warning', category: 'software', workflow: 'activity' } as const;

export const LIVE_APP_RULES: readonly Rule[] = [
  ...family(
    {
      ...liveApp,
      follows: ['server'],
      advice:
        'Have the customer switch off any VPN, update and restart {wallet}, and open it again. If it remains, check Ledger’s status page and escalate with the app’s name.',
      customer:
        'This part of {wallet} could not be loaded. Please check your connection, switch off any VPN, update {wallet} and try again.',
    },
    [
      {
        names: ['AppManifestNotFoundError'],
        title: 'The live app is not in the catalogue that {wallet} loaded',
        cause:
          'It was withdrawn, is not offered for this version or region, or the catalogue could not be downloaded.',
      },
      {
        names: ['AppManifestUnknownError'],
        title: 'The live app’s details could not be loaded',
        cause: '{wallet} could not download or read the catalogue entry that it needs to open the app.',
      },
      {
        names: ['WebPTXPlayerNetworkFail'],
        category: 'server',
        title: 'The buy, sell, swap or earn page could not be loaded',
        cause: 'These pages come from the web, and the customer was offline or the page was blocked or down.',
      },
      {
        names: ['LiveAppModalAlreadyOpenError', 'LiveAppModalUnknownRequestIdError'],
        title: 'A live app lost track of one of its dialogs',
        cause: 'It asked for a dialog while one was open, or for one that had closed.',
      },
    ],
  ),
  {
    ...liveApp,
    id: 'live-app-not-permitted',
    match: [
      { text: /you don't have the permission to call this method|Live App ".{1,80}" is not permitted to/ },
    ],
    title: 'A live app asked for something that it is not permitted to do',
    causes: ['{wallet} lets each live app do only what its catalogue entry lists, and refused this request.'],
    advice:
      'Have the customer update {wallet} and open the app from Discover. Escalate with the app’s name. If someone had them load it in developer mode, warn that this may be a scam.',
    customer:
      'That app asked for something that {wallet} does not allow it. Please update {wallet}, and only open apps from Discover.',
    example: { message: "you don't have the permission to call this method" },
  },
  {
    ...liveApp,
    id: 'live-app-unsupported-request',
    match: [
      {
        text: /called method is not implemented in the current wallet|targeted currency is not supported in the current wallet/,
      },
    ],
    title: 'A live app needs a feature or coin that this {wallet} lacks',
    causes: [
      'The app expects a newer version, or something that only the desktop or only the mobile app has.',
    ],
    advice:
      'Have the customer update {wallet}, or try on their other platform. If it remains, refer them to the app’s maker.',
    customer:
      'That app needs something that this version of {wallet} does not have. Please update and try again.',
    example: { message: 'called method is not implemented in the current wallet' },
  },
  {
    ...liveApp,
    id: 'live-app-account-unknown',
    match: [
      {
        text: /targeted account was not found in the current wallet|\baccountId [\w:+.-]{1,200} unknown\b|account with id ".{1,200}" not found/,
      },
    ],
    title: 'A live app asked for an account that is not in {wallet}',
    causes: ['The app remembers an account that has since been removed or added anew.'],
    advice:
      'Have the customer disconnect the account in the live app and choose it again, adding it to {wallet} first if need be.',
    customer:
      'That app is set to an account that is no longer in {wallet}. Please choose your account in it again.',
    example: { message: 'targeted account was not found in the current wallet' },
  },
  {
    ...liveApp,
    id: 'request-cancelled-in-app',
    severity: 'info',
    follows: ['hardware'],
    match: [
      {
        text: /^(?:Error: )?(?:Cancell?ed by user|User cancelled(?: signing)?|User rejected(?: (?:chains|methods|events|the request))?\.|Signature interrupted by user)(?:$| \|)/,
        weak: true,
      },
    ],
    title: 'A request was cancelled on the computer or phone',
    causes: ['Its window was closed or the request rejected. That is a choice, not a fault.'],
    advice:
      'Ask whether the customer meant to cancel. If they did not expect the request, they were right to, and should disconnect that site.',
    customer: 'The request was cancelled. You can start it again, but only approve requests that you expect.',
    example: { message: 'Canceled by user' },
  },
  {
    ...liveApp,
    id: 'walletconnect-expired',
    match: [
      {
        text: /\bProposal expired\b|\bRequest expired\. Please try again|pair\(\) URI has expired|Pairing already exists: /,
      },
    ],
    title: 'The WalletConnect code or request had expired or was already used',
    causes: ['A code works once, and a code or request lapses after a few minutes.'],
    advice:
      'Have the customer reload the site, make a fresh WalletConnect code and approve it promptly. If it was a transaction, they should check the history first.',
    customer:
      'The WalletConnect request ran out. Please reload the site and connect with a fresh code. If you were sending, check your history first.',
    example: { message: 'Proposal expired' },
  },
  {
    ...liveApp,
    id: 'walletconnect-session-lost',
    match: [
      {
        text: /No matching key\. (?:session|pairing|proposal|keychain|history)|(?:session|pairing) topic doesn't exist|Record was recently deleted - /,
      },
    ],
    title: 'The WalletConnect session no longer exists on one side',
    causes: ['The site or {wallet} ended or forgot the session while the other still used it.'],
    advice:
      'Have the customer disconnect the session on the site and in WalletConnect, then connect again with a fresh code.',
    customer: 'The WalletConnect link has ended. Please disconnect on both sides and connect again.',
    example: { message: "No matching key. session topic doesn't exist: 0d1e" },
  },
  {
    ...liveApp,
    id: 'walletconnect-unsupported',
    match: [
      {
        text: /Non conforming namespaces|\bUnsupported (?:chains|methods|events|accounts|namespace key)\.(?:$| )|namespaces \w{1,10} don't satisfy/,
      },
    ],
    title: 'The site asked WalletConnect for a network or feature that was not granted',
    causes: [
      'The customer has no account on a network that the site requires, or {wallet} does not support that network or request.',
    ],
    advice:
      'Have the customer add and select an account on every network that the site requires, and connect again. If one is unsupported, refer them to the site’s makers.',
    customer:
      'The site needs a network or feature that was not available. Please add an account on the network that it asks for, and connect again.',
    example: {
      message: "Non conforming namespaces. approve() namespaces chains don't satisfy required namespaces.",
    },
  },
  {
    ...liveApp,
    id: 'walletconnect-bad-code',
    match: [{ text: /Missing or invalid\. pair\(\) uri/ }],
    title: 'The WalletConnect code is not valid',
    causes: ['It was copied in part, or comes from WalletConnect version 1, which has been shut down.'],
    advice:
      'Have the customer copy a fresh code from the site’s own page. A site that asks for a recovery phrase to connect is a scam.',
    customer:
      'That WalletConnect code did not work. Please copy a fresh one from the site. WalletConnect never needs your recovery phrase.',
    example: { message: 'Missing or invalid. pair() uri#relay-protocol' },
  },
  {
    ...liveApp,
    id: 'walletconnect-relay-unreachable',
    category: 'server',
    unreachable: true,
    match: [
      {
        text: /Socket stalled when trying to connect|Failed to publish (?:custom )?payload, please try again|Subscribing to \w{1,80} failed, please try again|WebSocket connection failed for host: wss:\/\/relay\.walletconnect/,
      },
    ],
    title: 'WalletConnect’s relay server could not be reached',
    causes: [
      'A VPN, firewall or internet provider blocks the relay, or it was down. It is not run by Ledger.',
    ],
    advice:
      'Have the customer switch off any VPN, check their date and time, and connect again on another network.',
    customer: 'WalletConnect could not be reached. Please switch off any VPN and try another network.',
    example: { message: 'Failed to publish payload, please try again. id:1 tag:1108' },
  },
];
