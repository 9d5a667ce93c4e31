import type { Rule } from '../../rule.ts';
import { advisories, blockers } from './kinds.ts';

export const STELLAR_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['StellarAssetNotAccepted'],
      title: 'The Stellar recipient has no trustline for this asset',
      cause:
        'A Stellar account can receive an asset only after adding a trustline to it, for the same issuer.',
      advice:
        'Have the recipient add the trustline first. For an exchange, check that it takes this asset on Stellar.',
      customer:
        'The recipient has to add this asset to their Stellar account, with a trustline, before you can send it. Please ask them to do that first.',
    },
    {
      names: ['StellarAssetRequired'],
      title: 'No Stellar asset was chosen for the trustline',
      cause: 'A trustline needs both an asset and its issuer.',
      advice: 'Have the customer choose the asset from the list.',
      customer: 'Please choose the asset that you want to add.',
    },
    {
      names: ['StellarAssetNotFound'],
      title: 'The Stellar asset was not found in the sending account',
      cause: 'The account has no trustline for that asset and issuer, or its data is out of date.',
      advice:
        'Have the customer sync and choose the asset again. If it repeats, have them clear the cache under Settings > Help.',
      customer:
        '{wallet} could not find this asset in your account. Please let it synchronize and choose the asset again.',
    },
    {
      names: ['StellarNotEnoughNativeBalance'],
      title: 'The Stellar account has too little XLM above its reserve for the fee',
      cause:
        'Fees are paid in XLM, even for other assets, and the reserve cannot pay them. Each trustline adds to the reserve.',
      advice: 'Have the customer add a little XLM to the account.',
      customer:
        'Your XLM is held as the network’s reserve, so there is not enough left for the fee. Please add a little XLM and try again.',
    },
    {
      names: ['StellarNotEnoughNativeBalanceToAddTrustline'],
      title: 'The Stellar account has too little XLM for another trustline',
      cause: 'Each trustline raises the account’s reserve by 0.5 XLM, on top of the fee.',
      advice: 'Have the customer add some XLM, enough for the higher reserve and the fee.',
      customer:
        'Adding an asset sets aside 0.5 XLM in your account, and there is not enough available. Please add some XLM and try again.',
    },
    {
      names: ['StellarFeeSmallerThanBase'],
      title: 'The Stellar fee is below the network’s base fee',
      cause: 'Stellar takes no transaction that pays less than its base fee, normally 0.00001 XLM.',
      advice: 'Have the customer use the suggested fee.',
      customer: 'The fee is lower than Stellar accepts. Please use the suggested fee.',
    },
    {
      names: ['StellarMuxedAccountNotExist'],
      title: 'The account behind the Stellar M address does not exist',
      cause:
        'A muxed address, which starts with M, points to an ordinary account that has to be activated first.',
      advice:
        'Have the customer confirm the address with the recipient, whose underlying G account needs activating.',
      customer:
        'The account behind this address is not active yet. Please confirm the address with the recipient.',
    },
    {
      names: ['StellarSourceHasMultiSign', 'SourceHasMultiSign'],
      severity: 'critical',
      title: 'The Stellar account has more than one signer (multisig)',
      cause:
        '{wallet} does not send from such an account. The customer may have added the signer, but scammers also add their own to take an account over.',
      advice:
        'Check the account’s signers on an explorer. If the customer added them, they can use a Stellar wallet that supports multisig. If not, treat it as a possible compromise and escalate. Never ask for a recovery phrase.',
      customer:
        'This account has an extra signer, so {wallet} cannot send from it. Did you set that up yourself? If not, please tell us and add no more funds to it. Never share your recovery phrase with anyone, including us.',
    },
  ]),
  ...advisories([
    {
      names: ['StellarFeeSmallerThanRecommended'],
      title: 'The Stellar fee is lower than recommended',
      cause: 'When the network is busy, a transaction with a low fee can time out.',
      advice: 'Have the customer use the suggested fee.',
      customer:
        'With this fee, the transaction may not go through when the network is busy. We recommend the suggested fee.',
    },
  ]),
];
