import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers, blockersWith } from './kinds.ts';

export const SOLANA_RULES: readonly Rule[] = [
  ...blockersWith(
    {
      advice:
        'Have the customer ask the recipient for their ordinary Solana wallet address, and send to that. {wallet} finds the right token account itself.',
      customer:
        'That address cannot receive this transfer. Please ask the recipient for their ordinary Solana wallet address, and use that.',
      help: HELP.solanaTokens,
    },
    [
      {
        names: ['SolanaTokenAccountNotAllowed'],
        title: 'The Solana recipient is a token account, not a wallet',
        cause:
          'A token account holds one token on a wallet’s behalf, and explorers show its address next to the wallet’s.',
      },
      {
        names: ['SolanaMintAccountNotAllowed'],
        title: 'The Solana recipient is the token’s own mint address',
        cause:
          'That address identifies the token and is nobody’s wallet. Funds sent to it would most likely be lost.',
      },
      {
        names: ['SolanaTokenAccountHoldsAnotherToken'],
        title: 'The recipient’s Solana token account is for another token',
        cause: 'Each token account can hold only the token that it was made for.',
      },
      {
        names: ['SolanaTokenAccounNotInitialized'],
        title: 'The recipient’s Solana token account has not been initialised',
        cause: 'It exists, but was never set up to hold the token.',
      },
      {
        names: ['SolanaTokenRecipientIsSenderATA'],
        title: 'The Solana recipient is the sender’s own token account',
        cause: 'The address is where this account already keeps the token, so the transfer would go nowhere.',
      },
      {
        names: ['SolanaAddressOfEd25519', 'SolanaAddressOffEd25519'],
        title: 'The Solana recipient is a program’s address, which no key controls',
        cause:
          'It is off the ed25519 curve, as a vault’s or multisig’s address is. That blocks a token transfer, but only warns when SOL is sent.',
        advice:
          'Have the customer confirm the address with the recipient, and ask for an ordinary wallet address if there is any doubt.',
        customer:
          'This is not an ordinary Solana wallet address. Please confirm it with the recipient, or ask them for an ordinary one.',
      },
    ],
  ),
  ...blockers([
    {
      names: ['SolanaRecipientAccountNotFunded'],
      title: 'The amount is too small to cover the new Solana account’s rent',
      cause: 'The recipient holds no SOL, and its first payment must reach the rent-exempt minimum.',
      advice: 'Have the customer check the address, then send at least the minimum that the form shows.',
      customer:
        'The receiving account is empty, and Solana requires a minimum first payment. Please check the address and send at least the amount shown.',
    },
    {
      names: ['SolanaTokenAccountFrozen'],
      severity: 'critical',
      title: 'The Solana token account is frozen',
      cause:
        'The token’s issuer froze the sender’s or the recipient’s token account. Regulated issuers can do that, and so do scam tokens that can be bought but not sold.',
      advice:
        'Check on an explorer which account is frozen and whether the token is genuine. Only the issuer can unfreeze it. Warn the customer against anyone who offers to do so for a fee.',
      customer:
        'This token has been frozen by its issuer, in your account or the recipient’s, and only the issuer can undo that. Please do not trust anyone who offers to unfreeze it for a fee.',
      help: HELP.solanaTokens,
    },
    {
      names: ['SolanaTokenNonTransferable'],
      severity: 'critical',
      title: 'The Solana token cannot be transferred',
      cause: 'Its issuer made it non-transferable, so no wallet can send it.',
      advice:
        'Explain that this is a property of the token. If it arrived unasked, have the customer hide it and follow none of its links: it may be a scam.',
      customer:
        'This token was created so that it cannot be sent. If you did not expect to receive it, please hide it and do not visit any website that it mentions.',
      help: HELP.solanaTokens,
    },
  ]),
  ...advisories([
    {
      names: ['SolanaAccountNotFunded'],
      title: 'The Solana recipient holds no SOL yet',
      cause: 'The address is new or has been emptied. It could also be mistyped.',
      advice:
        'Have the customer confirm the address. A first payment in SOL has to cover the rent-exempt minimum.',
      customer:
        'The receiving account holds no SOL yet. That is normal for a new account, but please check the address before you go on.',
    },
    {
      names: [
        'SolanaAssociatedTokenAccountWillBeFunded',
        'SolanaRecipientAssociatedTokenAccountWillBeFunded',
      ],
      title: 'The send also pays the rent for the recipient’s Solana token account',
      cause:
        'The recipient has no account for this token yet, so the sender pays about 0.002 SOL to open one.',
      advice: 'Explain the one-off rent, and check that the customer has enough SOL for it and the fee.',
      customer:
        'The recipient has no account for this token yet, so a small one-off amount of SOL is added to the fee to open one.',
      help: HELP.solanaTokens,
    },
    {
      names: ['SolanaTokenAccountWarning'],
      title: 'The tokens would go straight to a Solana token account',
      cause:
        'The address is an associated token account rather than a wallet, and an exchange may not credit a deposit made that way.',
      advice: 'Have the customer confirm it with the recipient, or use their ordinary wallet address.',
      customer:
        'This is a token account rather than an ordinary wallet address. Please go on only if the recipient asked for exactly this address.',
      help: HELP.solanaTokens,
    },
  ]),
];
