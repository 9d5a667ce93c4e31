/** What swap, buy and sell providers say when they will not quote or trade. */
import type { Rule } from '../../rule.ts';
import { family } from '../family.ts';
import { commonName } from './common-name.ts';

const provider = {
  severity: 'warning',
  category: 'server',
  workflow: 'activity',
  overcomeBy: 'flow-completes',
} as const;

export const PROVIDER_RULES: readonly Rule[] = [
  {
    ...provider,
    id: 'swap-below-minimum',
    match: [
      { name: ['SwapExchangeRateAmountTooLow'] },
      // Changelly, Paraswap, THORChain.
      {
        text: /invalid amount.{0,40}minimal amount|Amount \d{1,80} is too small to proceed|not enough asset to pay for fees|amount less than min swap amount/i,
      },
    ],
    title: 'The amount is below the swap provider’s minimum',
    causes: ['Each provider has a minimum for each pair, which rises with network fees.'],
    advice: 'Have the customer raise the amount above the minimum shown, or compare other providers.',
    customer:
      'This amount is below the provider’s minimum. Please enter a larger amount, or try another provider.',
    example: { name: 'SwapExchangeRateAmountTooLow' },
  },
  {
    ...provider,
    id: 'swap-above-maximum',
    // Unconfirmed: the text mirrors Changelly's wording for its minimum.
    match: [
      { name: ['SwapExchangeRateAmountTooHigh'] },
      { text: /invalid amount.{0,40}maxim(?:al|um) amount/i },
    ],
    title: 'The amount is above the swap provider’s maximum',
    causes: ['Each provider has an upper limit for each pair, often lower at a fixed rate.'],
    advice: 'Have the customer lower the amount to the maximum shown, or compare other providers.',
    customer:
      'This amount is above the provider’s limit. Please enter a smaller amount, or try another provider.',
    example: { name: 'SwapExchangeRateAmountTooHigh' },
  },
  {
    ...provider,
    id: 'swap-outside-limits',
    match: [{ name: ['SwapExchangeRateAmountTooLowOrTooHigh'] }, { text: /\bamount_off_limits\b/ }],
    title: 'The amount is outside the swap provider’s limits',
    causes: ['It is below the minimum or above the maximum; the log does not say which.'],
    advice: 'Have the customer try a larger or smaller amount, or another provider.',
    customer: 'The provider cannot swap this amount. Please try a different amount, or another provider.',
    example: { name: 'SwapExchangeRateAmountTooLowOrTooHigh' },
  },
  {
    ...provider,
    id: 'swap-quote-expired',
    match: [
      { name: ['SwapRateExpiredError'] },
      { text: /rateId was expired|UniswapV2Router: EXPIRED|reverted:? "?Transaction too old/ },
      // Unconfirmed: the wording of providers other than Changelly.
      { text: /\b(?:quote|rate)[ _](?:has |is |was )?expired\b|\bexpired (?:quote|rate)\b/i },
    ],
    title: 'The swap’s quote expired before it was confirmed',
    causes: ['A rate is held only briefly, and opening or updating apps on the device can take longer.'],
    advice:
      'Have the customer check that no payment left the account, then get a new quote with the device already connected and unlocked, and confirm it promptly.',
    customer:
      'The quote ran out before the swap was confirmed. Please check your history, then get a new quote with your device ready.',
    example: { name: 'SwapRateExpiredError' },
  },
  {
    ...provider,
    id: 'swap-no-quote',
    match: [
      { name: ['SwapNoAvailableProviders'] },
      // Ledger's analytics, LI.FI, Paraswap, 1inch, Changelly.
      {
        text: /\bno_rates\b|No available quotes for the requested transfer|No routes found with enough liquidity|\binsufficient liquidity\b|Not enough liquidity in pair/i,
      },
    ],
    severity: 'info',
    title: 'No provider had a quote for that pair and amount',
    causes: [
      'The pair may lack liquidity, be paused or not be offered in the customer’s region, or the amount may be outside every provider’s limits.',
    ],
    advice:
      'Have the customer try another amount or pair, switch off any VPN, or try later. If common pairs get no quotes either, check Ledger’s status page.',
    customer:
      'No provider could offer this swap just now. Please try a different amount or pair, or try again later.',
    example: { name: 'SwapNoAvailableProviders' },
  },
  {
    ...provider,
    id: 'swap-slippage',
    // Unconfirmed: all but Paraswap's wording.
    // 1inch, Uniswap, Paraswap, THORChain.
    match: [
      {
        text: /Return amount is not enough|ReturnAmountIsNotEnough|INSUFFICIENT_OUTPUT_AMOUNT|Too little received|Too much slippage on quote|emit asset \d{1,40} less than price limit|slippage tolerance exceeded/i,
      },
    ],
    title: 'The price moved further than the swap’s slippage limit allows',
    causes: [
      'The swap would have returned less than the agreed minimum. A fast market, thin liquidity or a token that taxes transfers can do that.',
    ],
    advice:
      'Have the customer check the history, then get a new quote or swap less. Raising the slippage limit can cost them money, and a token that can never be sold may be a scam.',
    customer:
      'The price changed too much for the swap to go ahead at the agreed rate. Please check your history, then get a new quote.',
    example: { message: 'Too much slippage on quote, please try again' },
  },
  {
    ...provider,
    id: 'swap-price-impact',
    match: [{ text: /ESTIMATED_LOSS_GREATER_THAN_MAX_IMPACT|Price impact (?:is )?too high/i }],
    title: 'The provider refused a swap that would lose too much to price impact',
    causes: [
      'There is too little liquidity for this amount, so the customer would get far less than its market value.',
    ],
    advice:
      'Have the customer try a smaller amount or another provider. If the token arrived unasked, warn that it may be a worthless scam token.',
    customer:
      'This swap would have given you far less than the market value, so the provider refused it. Please try a smaller amount or another provider.',
    example: { message: 'ESTIMATED_LOSS_GREATER_THAN_MAX_IMPACT' },
  },
  {
    ...provider,
    id: 'swap-approval-missing',
    // 1inch, Paraswap.
    match: [{ text: /Not enough (?:\w{1,20} )?allowance|\bNOT_ENOUGH_ALLOWANCE\b/ }],
    title: 'The swap provider is not yet approved to spend the token',
    causes: [
      'A token needs an approval transaction before it can be swapped. It is missing, still pending or for too small an amount.',
    ],
    advice:
      'Have the customer finish the token approval in the swap flow, for no more than they need, and wait for it to confirm before they swap.',
    customer:
      'This token has to be approved before it can be swapped. Please finish the approval step, wait for it to confirm, and try again.',
    example: { message: 'Not enough allowance. Amount: 1. Allowance: 0.' },
  },
  {
    ...provider,
    id: 'swap-trading-halted',
    match: [{ text: /trading is halted, can't process swap/ }],
    title: 'THORChain has halted trading on one of the swap’s networks',
    causes: ['THORChain pauses a network during upgrades and incidents.'],
    advice:
      'Have the customer use another provider or wait. If a payment has already left the account, have them contact the provider with its transaction ID and not pay again.',
    customer:
      'This provider has paused swaps for that coin. Please try another provider, or try later. If a payment has already left your account, do not send it again.',
    example: { message: "trading is halted, can't process swap" },
  },
  {
    ...provider,
    id: 'provider-kyc-needed',
    // Unconfirmed: providers mostly ask for this on their own pages, and word it in their own ways.
    match: [
      {
        text: /\b(?:KYC|AML)[ _](?:(?:verification|check|status|upgrade)[ _])?(?:is )?(?:required|needed|pending|failed|rejected|undefined)\b|\b(?:requires?|complete|pass) KYC\b|identity verification (?:is )?required/i,
      },
    ],
    title: 'The provider wants to verify the customer’s identity (KYC)',
    causes: [
      'The provider’s compliance check has not been passed. It can hold a swap or purchase until then, and Ledger cannot lift the hold.',
    ],
    advice:
      'Have the customer finish the KYC check with the provider’s official support, quoting the swap or order ID, and not pay again. Warn that no real check asks for a recovery phrase or a fee to release funds.',
    customer:
      'The provider needs to verify your identity. Please contact its official support with your order ID. A real check never asks for your recovery phrase or an extra payment.',
    example: { message: 'KYC verification required' },
  },
  {
    ...provider,
    id: 'provider-access-denied',
    match: [commonName('AccessDeniedError')],
    title: 'The swap provider denied the customer access',
    causes: [
      'The provider may not serve their region, or its login or identity check (KYC) has lapsed or was not passed.',
    ],
    advice:
      'Have the customer switch off any VPN, and check their standing with the provider or choose another.',
    customer:
      'The provider did not accept this request. Please switch off any VPN, or choose another provider.',
    example: { name: 'AccessDeniedError' },
  },
  {
    ...provider,
    id: 'swap-ended-by-provider',
    // Unconfirmed: these are the providers' final statuses, which are seldom logged as errors.
    match: [{ text: /\bswap (?:was |has been )?(?:refunded|cancell?ed by (?:the )?provider)\b/i }],
    title: 'The provider cancelled or refunded the swap',
    causes: ['The payment may have come late or for the wrong amount, or the rate could not be kept.'],
    advice:
      'Have the customer check the sending account’s history for the payment and a refund. If the payment left and nothing came back, they should contact the provider with the swap ID before they swap again.',
    customer:
      'The provider did not complete this swap. Please check your history for a refund, and contact the provider with your swap ID if there is none.',
    example: { message: 'Swap was refunded' },
  },
  {
    ...provider,
    id: 'provider-refused-request',
    match: [
      {
        http: [400, 422],
        target:
          /^https:\/\/(?:swap|buy\.api)[\w.-]{0,20}\.ledger\.com\/(?!.{0,40}(?:status|accepted|cancelled))/,
      },
    ],
    title: 'The swap or buy service turned the request down (HTTP {status})',
    causes: [
      'The quote may have expired, or the provider did not accept the amount, the pair or the address. Any reason that it gave is in the evidence.',
    ],
    advice:
      'Have the customer get a new quote, or try another amount or provider. If it remains on the newest {wallet}, escalate with the provider and the pair.',
    customer:
      'The provider did not accept this request. Please get a new quote, or try another amount or provider.',
    example: { http: 400, target: 'https://swap.ledger.com/v5/swap' },
  },
  ...family(
    {
      ...provider,
      advice: 'Have the customer choose another provider or pair, or try again later.',
      customer:
        'This provider cannot offer that swap at the moment. Please choose another provider or pair, or try again later.',
    },
    [
      {
        names: ['CurrencyNotSupportedByProviderError', 'CurrencyNotSupportedError'],
        title: 'The swap provider does not support one of the coins',
        cause: 'Each provider has its own list of coins and networks.',
      },
      {
        names: ['CurrencyDisabledError', 'CurrencyDisabledAsInputError', 'CurrencyDisabledAsOutputError'],
        title: 'The swap provider has switched one of the coins off for now',
        cause: 'Providers pause a coin, in one direction or both, for maintenance or lack of liquidity.',
      },
      {
        names: ['TradeMethodNotSupportedError'],
        title: 'The swap provider does not offer that kind of rate for the pair',
        cause: 'Some pairs have only a fixed rate, or only a floating one.',
        advice: 'Have the customer switch between a fixed and a floating rate, or choose another provider.',
      },
    ],
  ),
  ...family(
    {
      ...provider,
      follows: ['server'],
      advice:
        'Check Ledger’s status page. Have the customer switch off any VPN and try again in a few minutes, or with another provider.',
      customer:
        'The swap service had a problem. Please try again in a few minutes, or choose another provider.',
    },
    [
      {
        names: ['SwapTimeoutError'],
        title: 'The swap quotes took too long to arrive',
        cause: 'The swap service or its providers were slow, or the customer’s connection was.',
      },
      {
        names: ['JSONRPCResponseError'],
        title: 'The swap provider gave Ledger’s swap service an error',
        cause: 'The fault lies between Ledger’s service and the provider, not with the customer.',
      },
      {
        names: ['NoIPHeaderError'],
        title: 'The swap service could not tell where the request came from',
        cause: 'It needs the customer’s internet address to know which providers may serve them.',
      },
    ],
  ),
  {
    ...provider,
    id: 'swap-service-fault',
    vague: true,
    follows: ['server'],
    match: [
      {
        ...commonName('JSONDecodeError', 'UnexpectedError', 'NotImplementedError', 'ValidationError'),
        during: ['swap'],
      },
    ],
    title: 'The swap service could not process the request',
    causes: ['Ledger’s swap service or the provider failed on it, or found something in it invalid.'],
    advice:
      'Have the customer check the history for a payment to the provider, then try a new quote or another provider. If it remains, escalate with the pair.',
    customer:
      'The swap service had a problem. Please check your history, then try a new quote or another provider.',
    example: { name: 'UnexpectedError', during: 'swap' },
  },
];
