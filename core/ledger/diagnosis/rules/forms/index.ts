import type { Rule } from '../../rule.ts';
import { ALEO_RULES } from './aleo.ts';
import { AMOUNT_RULES } from './amount.ts';
import { BALANCE_RULES } from './balance.ts';
import { BITCOIN_RULES } from './bitcoin.ts';
import { CARDANO_RULES } from './cardano.ts';
import { CELO_RULES } from './celo.ts';
import { CONCORDIUM_RULES } from './concordium.ts';
import { COSMOS_RULES } from './cosmos.ts';
import { FEE_RULES } from './fees.ts';
import { HEDERA_RULES } from './hedera.ts';
import { INTERNET_COMPUTER_RULES } from './internet-computer.ts';
import { MEMO_RULES } from './memo.ts';
import { MINIMUM_STAKE_RULES } from './minimum-stakes.ts';
import { NEAR_RULES } from './near.ts';
import { OTHER_CHAIN_RULES } from './other-chains.ts';
import { POLKADOT_RULES } from './polkadot.ts';
import { PREPARATION_RULES } from './preparation.ts';
import { RECIPIENT_RULES } from './recipient.ts';
import { SOLANA_STAKING_RULES } from './solana-staking.ts';
import { SOLANA_RULES } from './solana.ts';
import { STAKING_RULES } from './staking.ts';
import { STELLAR_RULES } from './stellar.ts';
import { TEZOS_RULES } from './tezos.ts';
import { TRON_RULES } from './tron.ts';

export const FORM_RULES: readonly Rule[] = [
  ...ALEO_RULES,
  ...AMOUNT_RULES,
  ...BALANCE_RULES,
  ...BITCOIN_RULES,
  ...CARDANO_RULES,
  ...CELO_RULES,
  ...CONCORDIUM_RULES,
  ...COSMOS_RULES,
  ...FEE_RULES,
  ...HEDERA_RULES,
  ...INTERNET_COMPUTER_RULES,
  ...MEMO_RULES,
  ...MINIMUM_STAKE_RULES,
  ...NEAR_RULES,
  ...OTHER_CHAIN_RULES,
  ...POLKADOT_RULES,
  ...PREPARATION_RULES,
  ...RECIPIENT_RULES,
  ...SOLANA_STAKING_RULES,
  ...SOLANA_RULES,
  ...STAKING_RULES,
  ...STELLAR_RULES,
  ...TEZOS_RULES,
  ...TRON_RULES,
];
