/** Memos and tags. An exchange credits a deposit by them, so the advice never is to drop or trim one that it asked for. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers, blockersWith } from './kinds.ts';

export const MEMO_RULES: readonly Rule[] = [
  ...blockersWith(
    {
      advice:
        'Have the customer copy the memo or tag again, exactly as the recipient gave it. They should only shorten or leave out a note of their own: an exchange needs its memo to credit a deposit.',
      customer:
        'The memo or tag is not in a form that this network accepts. If the recipient gave you one, please copy it again exactly. If it is your own note, please correct or remove it.',
      help: HELP.memoTag,
    },
    [
      {
        names: ['XrpInvalidMemo', 'InvalidXRPTag'],
        title: 'The XRP destination tag is not valid',
        cause: 'A tag has to be a whole number no higher than 4294967295.',
      },
      {
        names: ['StellarWrongMemoFormat'],
        title: 'The Stellar memo does not fit the memo type that was chosen',
        cause:
          'A text memo holds up to 28 bytes, an ID is a whole number, and a hash is 64 hexadecimal characters.',
      },
      {
        names: ['SolanaMemoIsTooLong'],
        title: 'The Solana memo is too long',
        cause:
          'It is over the limit that the form shows. Accented letters and emoji take more room than plain ones.',
      },
      {
        names: ['HederaMemoExceededSizeError'],
        title: 'The Hedera memo is too long',
        cause: 'Hedera allows up to 100 plain characters.',
      },
      {
        names: ['AlgorandMemoExceededSizeError'],
        title: 'The Algorand note is too long',
        cause: 'Algorand allows about a thousand plain characters.',
      },
      {
        names: ['CardanoMemoExceededSizeError'],
        title: 'The Cardano memo is too long',
        cause: 'Cardano allows up to 64 plain characters.',
      },
      {
        names: ['ConcordiumMemoTooLong'],
        title: 'The Concordium memo is too long',
        cause: 'The limit is counted in bytes, so accented letters and emoji take more room than plain ones.',
      },
      {
        names: ['StacksMemoTooLong'],
        title: 'The Stacks memo is too long',
        cause: 'Stacks allows up to 34 plain characters.',
      },
      {
        names: ['InvalidMemoMina'],
        title: 'The Mina memo is too long',
        cause: 'Mina allows up to 32 plain characters.',
      },
      {
        names: ['InvalidMemoICP'],
        title: 'The Internet Computer memo is not a valid number',
        cause: 'Its memo has to be a whole number, and cannot hold text.',
      },
      {
        names: ['CasperInvalidTransferId'],
        title: 'The Casper transfer ID is not a valid number',
        cause:
          'The transfer ID is Casper’s memo. It has to be a whole number below the limit that the form shows.',
      },
      {
        names: ['TonCommentInvalid'],
        title: 'The TON comment is too long or has special characters',
        cause: 'The comment is TON’s memo. It can hold up to 120 plain characters, without accents or emoji.',
      },
    ],
  ),
  ...blockers(
    [
      {
        names: ['XrpDestinationTagRequired'],
        title: 'The XRP recipient requires a destination tag',
        cause:
          'The receiving account is set to refuse payments without one, as exchanges’ accounts usually are.',
        advice:
          'Have the customer get the destination tag from the recipient’s deposit page. A made-up tag would credit the payment to nobody, or to someone else.',
        customer:
          'This recipient needs a destination tag. Please copy it from the page where you found the address, and do not make one up.',
      },
      {
        names: ['SolanaRecipientMemoIsRequired'],
        title: 'The Solana recipient requires a memo',
        cause: 'The receiving token account is set to refuse transfers that have no memo.',
        advice: 'Have the customer ask the recipient which memo to use.',
        customer:
          'This recipient only accepts transfers that have a memo. Please ask them which one to enter.',
      },
    ],
    { help: HELP.memoTag },
  ),
  ...advisories(
    [
      {
        names: ['StellarMemoRecommended'],
        title: 'The Stellar recipient may need a memo',
        cause: 'Exchanges share one address among their customers, and tell deposits apart by the memo.',
        advice:
          'Have the customer check the recipient’s deposit page for a memo. If they already sent without one, only the recipient can credit it, given the transaction ID.',
        customer:
          'This recipient may need a memo to credit your payment. Please check their deposit instructions before you send.',
      },
    ],
    { help: HELP.memoTag },
  ),
];
