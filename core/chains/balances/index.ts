import { ALGORAND_SOURCES } from './algorand.ts';
import { APTOS_SOURCES } from './aptos.ts';
import { CARDANO_SOURCES } from './cardano.ts';
import { CASPER_SOURCES } from './casper.ts';
import { COSMOS_SOURCES } from './cosmos.ts';
import { EVM_SOURCES } from './evm/index.ts';
import { FILECOIN_SOURCES } from './filecoin.ts';
import { HEDERA_SOURCES } from './hedera.ts';
import { INTERNET_COMPUTER_SOURCES } from './internet-computer.ts';
import { MINA_SOURCES } from './mina.ts';
import { MULTIVERSX_SOURCES } from './multiversx.ts';
import { NEAR_SOURCES } from './near.ts';
import { POLKADOT_SOURCES } from './polkadot.ts';
import { SOLANA_SOURCES } from './solana.ts';
import { STACKS_SOURCES } from './stacks.ts';
import { STELLAR_SOURCES } from './stellar.ts';
import { SUI_SOURCES } from './sui.ts';
import { TEZOS_SOURCES } from './tezos.ts';
import { TON_SOURCES } from './ton.ts';
import { TRON_SOURCES } from './tron.ts';
import { VECHAIN_SOURCES } from './vechain.ts';
import { XRP_SOURCES } from './xrp.ts';

/** A currency's sources are asked in this order. */
export const BALANCE_SOURCES = [
  ...ALGORAND_SOURCES,
  ...APTOS_SOURCES,
  ...CARDANO_SOURCES,
  ...CASPER_SOURCES,
  ...COSMOS_SOURCES,
  ...EVM_SOURCES,
  ...FILECOIN_SOURCES,
  ...HEDERA_SOURCES,
  ...INTERNET_COMPUTER_SOURCES,
  ...MINA_SOURCES,
  ...MULTIVERSX_SOURCES,
  ...NEAR_SOURCES,
  ...POLKADOT_SOURCES,
  ...SOLANA_SOURCES,
  ...STACKS_SOURCES,
  ...STELLAR_SOURCES,
  ...SUI_SOURCES,
  ...TEZOS_SOURCES,
  ...TON_SOURCES,
  ...TRON_SOURCES,
  ...VECHAIN_SOURCES,
  ...XRP_SOURCES,
];
