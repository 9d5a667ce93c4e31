/** Bitcoin and Kaspa, whose balances are made of separate coins (UTXOs). */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers } from './kinds.ts';

export const BITCOIN_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['TaprootNotActivated'],
      title: 'The Bitcoin account is too far out of date to send to a Taproot address',
      cause:
        'Taproot has been active since 2021. {wallet} refuses it only when the account’s last known block is older than that, so the account has not synced.',
      advice:
        'Have the customer update {wallet}, clear the cache under Settings > Help and let the account sync fully.',
      customer:
        'This account needs to synchronize before it can send to this kind of address. Please update {wallet}, let it synchronize and try again.',
      help: HELP.sync,
    },
    {
      names: ['OpReturnSizeLimit', 'OpReturnDataSizeLimit'],
      title: 'The data attached to the Bitcoin transaction is too long',
      cause:
        'Its OP_RETURN data is over the size limit. That data usually comes from a swap provider or a live app.',
      advice:
        'Ask which provider or app made the transaction, and escalate. The customer should not send it by hand without the data, which the provider needs.',
      customer:
        'The service you are using attached more data than this transaction can carry. Please tell us which service it is, and do not send the payment by hand.',
    },
    {
      names: ['UnsupportedDerivation'],
      category: 'hardware',
      title: 'The device app does not support this type of address',
      cause: 'The app refused the address format, such as Native SegWit or Taproot. It is probably outdated.',
      advice: 'Have the customer update the coin’s app and the firmware from My Ledger.',
      customer:
        'The app on your device does not support this type of account. Please update it from My Ledger and try again.',
      help: HELP.deviceApps,
    },
    {
      names: ['UtxoLimitReachedError'],
      title: 'The Kaspa amount needs more coins (UTXOs) than one transaction can hold',
      cause:
        'The balance is made of many small payments, such as mining rewards, and one transaction can spend only 88 of them.',
      advice:
        'Have the customer send in several smaller parts, or consolidate first by using Send max to their own address a few times.',
      customer:
        'Your balance is made of many small payments, and only so many fit in one transaction. Please send the amount in several smaller parts.',
    },
  ]),
  ...advisories([
    {
      names: ['ReducedAmountUtxoWarning'],
      title: 'Kaspa’s Send max was reduced to fit one transaction',
      cause:
        'One transaction can spend only 88 of the account’s coins (UTXOs). The rest stays in the account.',
      advice:
        'Have the customer repeat Send max after each transaction confirms, until the account is empty.',
      customer:
        'Only part of your balance fits in one transaction, and the rest stays in your account. You can send it once this one has confirmed.',
    },
  ]),
];
