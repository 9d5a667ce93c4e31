import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { blockers, blockersWith } from './kinds.ts';

export const CONCORDIUM_RULES: readonly Rule[] = [
  ...blockersWith(
    {
      advice:
        'Only the token’s issuer can change this. Have the customer contact the issuer through its official website.',
      customer:
        'The token’s issuer does not allow this transfer at the moment. Please contact them through their official website.',
    },
    [
      {
        names: ['ConcordiumTokenPaused'],
        severity: 'critical',
        title: 'The Concordium token is paused',
        cause: 'Its issuer has suspended all transfers.',
      },
      {
        names: ['ConcordiumAccountNotAllowed'],
        severity: 'critical',
        title: 'The sender is not on the Concordium token’s allow list',
        cause: 'Only accounts that the issuer has approved can transfer it.',
      },
      {
        names: ['ConcordiumAccountDenied'],
        severity: 'critical',
        title: 'The sender is on the Concordium token’s deny list',
        cause: 'The issuer has barred this account from transferring it.',
      },
    ],
  ),
  ...blockers([
    {
      names: ['ConcordiumRecipientNotAllowed'],
      title: 'The recipient is not allowed to hold the Concordium token',
      cause: 'It is missing from the issuer’s allow list, or is on its deny list.',
      advice:
        'Have the customer check the address. The recipient needs the issuer’s approval, or another account.',
      customer:
        'This token’s issuer does not allow that account to receive it. Please check the address with the recipient.',
    },
    {
      names: ['ConcordiumRecipientNotFound'],
      title: 'The Concordium recipient does not exist',
      cause: 'A Concordium account has to be created on the network before it can receive anything.',
      advice: 'Have the customer confirm the address with the recipient.',
      customer: 'No Concordium account was found at that address. Please confirm it with the recipient.',
    },
    {
      names: ['ConcordiumInsufficientFunds'],
      title: 'The Concordium account holds too little for the transfer',
      cause:
        'The amount is more than the token’s balance, or than the CCD that is left after the fee and any reserve.',
      advice: 'Have the customer sync, then use Send max or a smaller amount.',
      customer:
        'That is more than this account can spend right now. Please try a smaller amount, or Send max.',
      help: HELP.maxSpendable,
    },
    {
      names: ['ConcordiumInsufficientCcdForFee'],
      title: 'The Concordium account has too little CCD for the token’s fee',
      cause: 'Fees are paid in CCD, even when a token is sent.',
      advice: 'Have the customer add a little CCD to the same account.',
      customer:
        'Network fees are paid in CCD, and this account does not hold enough. Please add a little and try again.',
    },
    {
      names: ['ConcordiumNonExistentTokenId'],
      title: 'The token does not exist on Concordium',
      cause: 'The network does not know the token’s ID, so the token list in {wallet} may be out of date.',
      advice: 'Have the customer update {wallet} and sync. If it repeats, escalate with the token’s name.',
      customer:
        'The network did not recognise this token. Please update {wallet}, let the account synchronize and try again.',
    },
    {
      names: ['ConcordiumPltTransferRejected'],
      severity: 'critical',
      title: 'The Concordium token’s own rules rejected the transfer',
      cause:
        'The network does not say which rule. The token may be paused, or the sender or recipient may not be allowed to hold it.',
      advice:
        'Have the customer check the history, then ask the token’s issuer whether it is paused or restricted.',
      customer:
        'This token’s rules did not allow the transfer. Please check your history, and ask its issuer whether it is paused or restricted.',
    },
    {
      names: ['ConcordiumInvalidPltPayloadError', 'ConcordiumSignerProtocolError'],
      severity: 'critical',
      title: 'The Concordium app could not process the transaction that it was given',
      cause: '{wallet} and the device app disagree about its format. The customer did nothing wrong.',
      advice:
        'Have the customer update {wallet} and the Concordium app. If it repeats, escalate with the log.',
      customer:
        'Your device could not process this transaction. Please update {wallet} and the Concordium app, and try again.',
    },
  ]),
];
