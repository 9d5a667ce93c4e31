/** A swap, sale or top-up as it passes through the wallet and the device. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';
import { commonName } from './common-name.ts';

const swap = { severity: 'critical', category: 'software', workflow: 'activity' } as const;

/** The Exchange app's named errors. Where the status word behind one is logged too, that leads. */
const exchangeApp = { ...swap, follows: ['hardware'] } as const;
const EXCHANGE = ['CompleteExchangeError'];

export const SWAP_RULES: readonly Rule[] = [
  {
    id: 'swap-declined',
    match: [
      { statusWord: ['6a84'], app: ['Exchange'] },
      { name: ['CompleteExchangeError'], text: /userRefused\b|User refused(?! cross-seed)/ },
    ],
    severity: 'info',
    category: 'hardware',
    workflow: 'activity',
    title: 'The swap was declined on the device',
    causes: [
      'Reject was chosen in the Exchange app. That is a choice, not a fault, and this attempt moved no funds.',
    ],
    advice:
      'Ask whether the customer meant to decline. If not, have them get a new quote and approve it only if the amounts on the device are right.',
    customer:
      'The swap was declined on your device, so this attempt moved no funds. You can get a new quote and try again whenever you like.',
    example: { statusWord: '6a84', app: 'Exchange', during: 'swap' },
  },
  {
    id: 'swap-wrong-account',
    match: [
      { name: ['WrongDeviceForAccountPayout', 'WrongDeviceForAccountRefund'] },
      { statusWord: ['6a83'], app: ['Exchange'] },
      {
        text: /\bcheck(?:Payout|Refund)Address\b|This (?:receiving|sending) account does not belong to the device/,
      },
    ],
    severity: 'critical',
    category: 'software',
    workflow: 'activity',
    title: 'One of the swap’s accounts does not belong to the connected device',
    causes: ['The receiving or refund account was made with another recovery phrase or passphrase.'],
    advice:
      'Have the customer pick accounts that both belong to this device. Never ask for a recovery phrase.',
    customer:
      'Both accounts in a swap have to belong to the connected device. Please choose accounts that you added with this device.',
    help: HELP.wrongDevice,
    example: { statusWord: '6a83', app: 'Exchange', during: 'swap' },
  },
  {
    id: 'swap-failed',
    match: [
      { name: ['CompleteExchangeError', 'SwapGenericAPIError', 'SwapError'] },
      commonName('ExchangeError'),
    ],
    severity: 'warning',
    category: 'software',
    workflow: 'activity',
    vague: true,
    follows: ['hardware', 'software', 'server'],
    title: 'The swap stopped, and the log does not say why',
    causes: [
      'The quote may have expired, or the Exchange app or a coin’s app on the device may be outdated.',
    ],
    advice:
      'Have the customer check the account’s history for a payment to the provider, update their device apps, and only then try a new quote.',
    customer:
      'The swap did not complete. Please check your history, update the apps on your device from My Ledger, and try again with a new quote.',
    example: { name: 'CompleteExchangeError', during: 'swap' },
  },

  {
    ...exchangeApp,
    id: 'swap-other-phrase-declined',
    severity: 'info',
    match: [{ text: /userRefusedCrossSeed|User refused cross-seed/ }],
    title: 'The swap was declined after a warning that the receiving account is not this device’s',
    causes: [
      'The receiving account belongs to another recovery phrase or passphrase, and the customer chose not to go on. This attempt moved no funds.',
    ],
    advice:
      'Ask whether the customer knows and controls the receiving account. If not, they were right to decline: have them add the account again with this device.',
    customer:
      'Your device warned that the receiving account is not one of its own, and the swap was declined. Please choose an account that you added with this device.',
    example: { name: 'CompleteExchangeError', message: 'User refused cross-seed transaction' },
  },
  {
    ...exchangeApp,
    id: 'swap-signature-rejected',
    match: [
      { statusWord: ['9d1a'], app: ['Exchange'] },
      { text: /\bsignVerificationFail\b/ },
      { name: EXCHANGE, text: /Signature verification failed/ },
    ],
    title: 'The Exchange app could not verify the signature on the swap’s details',
    causes: [
      'The provider’s offer, or the key or coin settings that come with it, failed the device’s signature check. The device stopped before any payment was signed.',
      'An outdated Exchange app or a fault at the provider is the usual reason. Tampering is rare, but is what this check is for.',
    ],
    advice:
      'Have the customer update {wallet} and the Exchange app, switch off developer and experimental settings, and get a new quote or try another provider. If it remains, escalate. They must not pay the provider by hand instead.',
    customer:
      'Your device could not verify the provider’s offer, so it stopped the swap before you signed. Please update {wallet} and the apps on your device, then get a new quote.',
    example: { name: 'CompleteExchangeError', message: 'Signature verification failed' },
  },
  {
    ...exchangeApp,
    id: 'swap-payload-unreadable',
    // “deserialzation” is the library's own spelling.
    match: [
      {
        text: /\b(?:deserializationFailed|incorrectCommandData|amountFormattingFailed)\b|Payload deseriali?zation failed/,
      },
      {
        name: EXCHANGE,
        text: /Incorrect command data|Amount formatting failed|invalidDataLength|length of this data is refused/,
      },
      { name: ['SwapPayloadFieldExceedsLimit'] },
    ],
    title: 'The Exchange app could not read the provider’s offer',
    causes: [
      'The offer has a format, a field or an amount that this version of the Exchange app or the coin’s app cannot handle.',
    ],
    advice:
      'Have the customer update the firmware, the Exchange app and both coins’ apps, then get a new quote. If it remains, have them try another provider, and escalate with the provider and the pair.',
    customer:
      'Your device could not read the provider’s offer, so the swap stopped. Please update the apps on your device from My Ledger, and try a new quote or another provider.',
    example: { name: 'CompleteExchangeError', message: 'Payload deserialzation failed' },
  },
  {
    ...exchangeApp,
    id: 'swap-session-mismatch',
    match: [{ text: /\bwrongTransactionId\b/ }, { name: EXCHANGE, text: /Wrong transaction id/ }],
    title: 'The provider’s offer was made for another swap attempt',
    causes: [
      'The device gives each attempt its own ID. The Exchange app was probably restarted, or a second swap begun, after this offer was asked for.',
    ],
    advice:
      'Have the customer start again with a new quote, and leave the device connected and unlocked until the end.',
    customer:
      'The swap was interrupted, so its offer was no longer valid. Please get a new quote and keep your device connected and unlocked throughout.',
    example: { name: 'CompleteExchangeError', message: 'Wrong transaction id' },
  },
  {
    ...exchangeApp,
    id: 'swap-coin-app-missing',
    match: [{ text: /\bapplicationNotInstalled\b|The required application is not installed on your device/ }],
    title: 'A coin’s app that the swap needs is not on the device',
    causes: ['A swap needs the Exchange app and the apps of both coins to be installed at once.'],
    advice:
      'Have the customer install both coins’ apps from My Ledger, removing others if there is no room, and get a new quote.',
    customer: 'Please install the apps for both coins from My Ledger, then try the swap again.',
    example: { name: 'CompleteExchangeError', message: 'applicationNotInstalled' },
  },
  {
    ...exchangeApp,
    id: 'swap-memo-rejected',
    match: [{ text: /\bwrongExtraIdOrExtraData\b|Wrong extra id or extra data/ }],
    title: 'The Exchange app rejected the memo or extra data in the provider’s offer',
    causes: ['The provider attached a memo or data that the Exchange app does not accept in that form.'],
    advice:
      'Have the customer update the Exchange app and the coin’s app, or use another provider. If it remains, escalate with the provider and the pair.',
    customer:
      'Your device did not accept part of the provider’s offer. Please update the apps on your device, or try another provider.',
    example: { name: 'CompleteExchangeError', message: 'Wrong extra id or extra data' },
  },
  {
    ...exchangeApp,
    id: 'swap-descriptor-rejected',
    match: [{ name: EXCHANGE, text: /(?:wrong|missing) ?(?:trusted ?name ?)?TLV|descriptor ?not ?used/i }],
    title: 'The Exchange app rejected the proof of who owns a token account in the swap',
    causes: [
      'Some token swaps, such as on Solana, need a signed description of the token account from Ledger. It was stale, incomplete or did not fit this swap.',
    ],
    advice:
      'Have the customer update {wallet}, the firmware, the Exchange app and the coin’s app, then get a new quote. If it remains, escalate with the pair.',
    customer:
      'Your device could not verify one of the accounts in the swap. Please update {wallet} and the apps on your device, then get a new quote.',
    example: { name: 'CompleteExchangeError', message: 'Wrong TLV challenge value' },
  },
  {
    ...exchangeApp,
    id: 'swap-app-out-of-step',
    match: [
      {
        name: EXCHANGE,
        text: /\b(?:wrong ?P[12]|invalid ?P2|(?:invalid|unexpected) ?instruction|class ?not ?supported|malformedApdu|APDU header malformed)/i,
      },
      { text: /Incompatible AppExchange version/ },
    ],
    title: 'The Exchange app did not understand a step of the swap',
    causes: [
      'The Exchange app is older than {wallet} expects, or it was closed or restarted partway through.',
    ],
    advice:
      'Have the customer update {wallet} and the Exchange app, restart the device, and get a new quote.',
    customer:
      'Please update {wallet} and the Exchange app from My Ledger, restart your device, and try again.',
    example: { name: 'CompleteExchangeError', message: 'Invalid instruction' },
  },
  {
    ...exchangeApp,
    id: 'swap-app-fault',
    match: [{ name: EXCHANGE, text: /\b(?:internalError|memoryCorruption)\b|Memory corruption detected/ }],
    title: 'The swap stopped on a fault inside the Exchange app or a coin’s app',
    causes: [
      'The Exchange app calls on each coin’s app, and one of them failed. Versions that do not go together are the usual reason.',
    ],
    advice:
      'Have the customer restart the device, then update or reinstall the Exchange app and both coins’ apps. If it remains, escalate with the pair.',
    customer:
      'An app on your device ran into a problem. Please restart the device and update its apps from My Ledger, then try again.',
    example: { name: 'CompleteExchangeError', message: 'Memory corruption detected' },
  },
  {
    ...swap,
    id: 'swap-setup-missing',
    follows: ['server'],
    match: [
      {
        text: /Exchange, missing configuration for|Unknown (?:fund )?partner \w|Could not get provider infos|Failed to fetch (?:fund )?provider data|Unsupported provider type|No transaction strategy found for family/,
      },
    ],
    title: '{wallet} lacks the settings for this swap’s provider or coin',
    causes: [
      'The app is too old for that provider or coin, or it could not download their settings from Ledger.',
    ],
    advice:
      'Have the customer update {wallet}, switch off any VPN and try again, or choose another provider. If it remains, escalate with the pair.',
    customer:
      'This swap could not be prepared. Please update {wallet} and try again, or choose another provider.',
    example: { message: 'Exchange, missing configuration for sui' },
  },
  ...family(
    {
      ...swap,
      severity: 'warning',
      vague: true,
      follows: ['hardware', 'software', 'server'],
      advice:
        'Have the customer check the account’s history for a payment to the provider, update {wallet} and their device apps, and only then try a new quote or another provider.',
      customer:
        'The swap did not complete. Please check your history, update {wallet} and the apps on your device, and try again with a new quote.',
    },
    [
      {
        names: ['NonceStepError'],
        title: 'The swap could not be started on the device',
        cause:
          'The Exchange app did not open or answer. The device may have been locked or disconnected, or the window closed.',
      },
      {
        names: ['PayloadStepError'],
        category: 'server',
        title: 'The provider did not return an offer for the device to sign',
        cause: 'The quote may have expired, or the provider refused the amount, the pair or the customer.',
      },
      {
        names: ['SignatureStepError'],
        title: 'The swap stopped while it was being signed or sent',
        cause: 'It may have been declined, or have failed on the device or at the broadcast.',
      },
      {
        names: ['ListAccountError', 'ListCurrencyError', 'UnknownAccountError'],
        title: 'The swap could not find one of its accounts or coins in {wallet}',
        cause: 'The account may have been removed or hidden, or the coin is unknown to this version.',
      },
    ],
  ),
  ...family(
    {
      ...swap,
      advice:
        'Have the customer update {wallet} and get a new quote, or choose another provider. They must not pay the provider by hand instead. If it remains, escalate with the provider and the pair.',
      customer:
        'This swap could not be prepared. Please update {wallet} and get a new quote, or choose another provider.',
    },
    [
      {
        names: ['PayinExtraIdError'],
        also: [{ text: /Missing payinExtraId/ }],
        title: 'The provider’s offer lacked the memo or tag that the payment needs',
        cause:
          'Without it the provider could not tell whose payment it is, so the swap was stopped before signing.',
      },
      {
        names: ['MissingSwapPayloadParamaters'],
        title: 'The provider’s offer was incomplete',
        cause: 'Details that the device has to check were missing from it.',
      },
      {
        names: ['ProductTypeNotSupportedError'],
        title: 'The provider asked for a kind of exchange that is not supported',
        cause: 'The provider’s app and Ledger’s exchange library do not agree on the kind of sale or top-up.',
      },
      {
        names: ['FeeNotLoadedSwap'],
        follows: ['server'],
        title: 'The swap’s network fee could not be estimated',
        cause: 'The node for the coin being sent did not answer, or the swap would fail as it stands.',
      },
      {
        names: ['NotEnoughBalanceSwap'],
        also: [commonName('NotEnoughFunds')],
        title: 'The balance does not cover the swap’s amount and its network fee',
        cause:
          'The fee comes on top of the amount, and part of a balance can be staked, reserved or unconfirmed.',
        advice:
          'Have the customer sync, then swap a smaller amount or use Max, so that enough is left for the network fee.',
        customer:
          'The amount plus the network fee is more than this account can spend. Please try a smaller amount.',
      },
      {
        names: ['TezosUnrevealedAccount'],
        also: [{ text: /Cannot swap with an unrevealed Tezos account/ }],
        title: 'A Tezos account cannot swap until it has sent or delegated once',
        cause: 'Its public key is not yet revealed on the network, and a swap cannot do that.',
        advice:
          'Have the customer reveal the account by delegating or by sending a small amount to another account of theirs, then swap once that is confirmed.',
        customer:
          'Your Tezos account has to send or delegate once before it can swap. Please do that first, then try again.',
      },
      {
        names: ['DrawerClosedError'],
        severity: 'info',
        title: 'The swap was cancelled by closing its window',
        cause: 'The panel was closed before the swap ended. That is a choice, not a fault.',
        advice:
          'Ask whether the customer meant to cancel. If they had already approved on the device, have them check the history before they swap again.',
        customer:
          'The swap window was closed before the end. Please check your history, and then get a new quote whenever you like.',
      },
    ],
  ),
];
