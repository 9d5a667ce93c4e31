import { EVM_TOKEN_SOURCES } from './evm.ts';
import { SOLANA_TOKEN_SOURCES } from './solana.ts';
import { TRON_TOKEN_SOURCES } from './tron.ts';

export const TOKEN_SOURCES = [...EVM_TOKEN_SOURCES, ...SOLANA_TOKEN_SOURCES, ...TRON_TOKEN_SOURCES];
