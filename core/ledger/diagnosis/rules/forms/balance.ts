import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { FORM } from './kinds.ts';

export const BALANCE_RULES: readonly Rule[] = [
  {
    ...FORM,
    id: 'no-funds-for-fee',
    match: [
      { name: ['NotEnoughGas', 'NotEnoughBalanceInParentAccount', 'NotEnoughGasSwap'] },
      { text: /insufficient funds for (?:gas|intrinsic)/i },
    ],
    severity: 'warning',
    title: 'The account cannot pay the network fee',
    causes: ['Fees are paid in the network’s own coin, even when a token is sent.'],
    advice:
      'Have the customer add some of the network’s coin to the same account. If they expected it to be there, check the account’s history first.',
    customer:
      'Network fees are paid in the network’s own coin, and this account does not hold enough of it. Please add a little to the same account and try again.',
    help: HELP.notEnoughGas,
    example: { name: 'NotEnoughGas' },
  },
  {
    ...FORM,
    id: 'amount-over-balance',
    match: [{ name: ['NotEnoughBalance'] }],
    severity: 'warning',
    title: 'The amount and fee come to more than the account can spend',
    causes: ['Part of a balance can be staked, reserved by the network or still unconfirmed.'],
    advice: 'Have the customer sync, then use Send max or a smaller amount.',
    customer:
      'The amount plus the fee is more than this account can spend right now. Please try a smaller amount, or Send max.',
    help: HELP.maxSpendable,
    example: { name: 'NotEnoughBalance' },
  },
];
