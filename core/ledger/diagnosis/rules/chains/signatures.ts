/** The network does not accept the signature, the key or the transaction’s form. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { says, sending } from './shared.ts';

export const SIGNATURE_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'key-not-authorised',
    match: says(
      // XRP
      /\btef(?:MASTER_DISABLED|BAD_AUTH|BAD_QUORUM)\b|Master key is disabled|public key is not authorized|do not meet the quorum/,
      // Stellar, Algorand
      /\b(?:tx|op)_bad_auth\b|should have been authorized by/,
      // Unconfirmed: Aptos
      /\bINVALID_AUTH_KEY\b/,
    ),
    title: 'The network no longer lets this device’s key sign for the account',
    causes: [
      'The account was rekeyed, made multi-signature or had its master key disabled.',
      'If the customer did not do that, someone else may control the account.',
    ],
    advice:
      'Check the account’s signers in a block explorer and ask whether the customer changed them. If not, treat it as a possible compromise: have them add no funds, and escalate. Never ask for a recovery phrase.',
    customer:
      'This account’s signing permissions do not seem to match your device. Please tell us whether you changed them, and do not add funds to it for now. Never share your recovery phrase with anyone.',
    example: { message: 'tefBAD_AUTH', during: 'send' },
  },
  {
    ...sending,
    id: 'tron-signature-refused',
    match: says(
      // The node
      /\bSIGERROR\b|is not contained of permission/,
    ),
    title: 'Tron refused the signature, most likely because the account’s permissions were changed',
    causes: [
      'The device’s key is not among those allowed to sign for the account. Scammers change these permissions to take over an account and make it multi-signature.',
      'Less often, an outdated app produced a bad signature.',
    ],
    advice:
      'Check the account’s owner and active permissions in a Tron explorer. If they name an address that the customer does not know, have them add no funds, and escalate. Otherwise update {wallet} and the Tron app.',
    customer:
      'The Tron network did not accept your device’s signature for this account. Please do not add funds to it while we check its permissions, and never share your recovery phrase with anyone.',
    example: { message: 'Broadcast failed due to SIGERROR', during: 'send' },
  },
  {
    ...sending,
    id: 'solana-fee-payer-invalid',
    match: says(
      // The node
      /account may not be used to pay transaction fees|InvalidAccountForFee/,
    ),
    title: 'The Solana account is not allowed to pay fees',
    causes: [
      'It is no longer an ordinary account: its owner was changed to a program. A malicious transaction can do that to take an account over.',
    ],
    advice:
      'Check the account’s owner in a Solana explorer. If it is not the System Program, ask what the customer signed lately, have them add no funds, and escalate.',
    customer:
      'The network no longer treats this as an ordinary account. Please do not add funds to it while we look into this, and never share your recovery phrase with anyone.',
    example: { message: '"InvalidAccountForFee"', during: 'send' },
  },
  {
    ...sending,
    id: 'wrong-chain-id',
    match: [
      { name: ['CosmosBroadcastInvalidChainID'] },
      ...says(
        // geth, XRP, Cardano, VeChain
        /only replay-protected \(EIP-155\)|\btelWRONG_NETWORK\b|Network ID that differs from|\(WrongNetwork\b|chain tag mismatch/,
        // Cosmos SDK
        /: invalid chain-id\b/,
        // Unconfirmed: geth’s signer, Aptos
        /invalid chain id for signer|\bBAD_CHAIN_ID\b/,
      ),
    ],
    title: 'The transaction was signed for another network',
    causes: [
      'Its chain id is missing or is not this network’s. An outdated app, a network upgrade or a connected app on the wrong network can cause that.',
    ],
    advice:
      'Have the customer update {wallet} and the device app, and check that any connected app is on the same network as the account.',
    customer:
      'The transaction was prepared for a different network. Please update {wallet} and the app on your device, and check that the right network is selected.',
    help: HELP.deviceApps,
    example: { message: 'telWRONG_NETWORK', during: 'send' },
  },
  {
    ...sending,
    id: 'signature-invalid',
    match: [
      {
        name: [
          'CosmosBroadcastCodeUnauthorized',
          'CosmosBroadcastCodeInvalidPubKey',
          'CosmosBroadcastInvalidSigner',
        ],
      },
      ...says(
        // Bitcoin Core and its forks
        /-script-verify-flag|Signature must use SIGHASH_FORKID/,
        // geth, Nethermind
        /(?:^|: |")invalid sender(?:$|[":]| \|)|FailedToResolveSender/,
        // Solana, Polkadot
        /Transaction (?:signature verification failure|did not pass signature verification|has a bad signature)/,
        // XRP, Hedera, Stacks
        /\btemBAD_SIGNATURE\b|Malformed: Bad signature|(?:with status|Validation Code:) INVALID_SIGNATURE\b|"SignatureValidation"/,
        // Unconfirmed: Cosmos SDK, Cardano, Tezos, XRP
        /signature verification failed; please verify account|(?:InvalidWitnesses|MissingVKeyWitnesses)UTXOW|operation\.invalid_signature|fails local checks: Invalid signature/,
      ),
    ],
    title: 'The network could not verify the transaction’s signature',
    causes: [
      '{wallet} or the device app may be out of date after a network upgrade, or the account’s data was stale.',
      'The device may also hold another recovery phrase or passphrase than the account’s.',
    ],
    advice:
      'Have the customer update {wallet} and the device app, clear the cache, and check that the device shows this account’s address under Receive. If it remains, escalate.',
    customer:
      'The network could not verify the signature. Please update {wallet} and the app on your device, make sure it is the device this account was added with, and try again.',
    help: HELP.deviceApps,
    example: { message: 'Signature must use SIGHASH_FORKID', during: 'send' },
  },
  {
    ...sending,
    id: 'transaction-malformed',
    match: [
      {
        name: [
          'CosmosBroadcastCodeTxDecode',
          'CosmosBroadcastCodeUnknownRequest',
          'CosmosBroadcastCodeInvalidRequest',
          'CosmosBroadcastCodeJSONMarshal',
          'CosmosBroadcastCodeJSONUnmarshal',
          'CosmosBroadcastInvalidType',
          'CosmosBroadcastInvalidVersion',
          'CosmosBroadcastUnknownExtensionOptions',
          'CosmosBroadcastPackAny',
          'CosmosBroadcastUnpackAny',
        ],
      },
      ...says(
        // Bitcoin Core and its forks
        /bad-txns-nonstandard-inputs|bad-witness-nonstandard/,
        // XRP, Stellar
        /\btem(?:MALFORMED|INVALID|BAD_AMOUNT|BAD_FEE|DISABLED)\b|^Malformed(?: transaction\.|: Bad amount)|transaction is ill-formed|\b(?:tx|op)_(?:malformed|not_supported)\b/,
        // Cosmos SDK, Polkadot, Solana
        /\btx parse error|Transaction call is not expected|Transaction version is unsupported|failed to sanitize accounts offsets/,
        // Unconfirmed: Bitcoin Core, geth, Polkadot
        /TX decode failed|(?:\b64|-26): scriptpubkey\b|transaction type not supported|\brlp: (?:expected|non-canonical|input)|1002: Verification Error/,
      ),
    ],
    title: 'The node could not read the transaction, or does not support its form',
    causes: [
      '{wallet} built it in a form that this network does not accept, often because one of them has changed since this version.',
    ],
    advice:
      'Have the customer update {wallet} and the device app, and send again. If both are current, escalate with the node’s words.',
    customer:
      'The network did not understand this transaction. Please update {wallet} and the app on your device, and try again.',
    example: { message: 'temMALFORMED', during: 'send' },
  },
];
