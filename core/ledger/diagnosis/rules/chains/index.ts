import type { Rule } from '../../rule.ts';
import { BROADCAST_RULES } from './broadcast.ts';
import { COIN_RULES } from './coins.ts';
import { COSMOS_CODE_RULES } from './cosmos-codes.ts';
import { FEE_RULES } from './fees.ts';
import { FUND_RULES } from './funds.ts';
import { ORDERING_RULES } from './ordering.ts';
import { OUTCOME_RULES } from './outcome.ts';
import { PROGRAM_RULES } from './programs.ts';
import { SIGNATURE_RULES } from './signatures.ts';
import { CHAIN_SYNC_RULES } from './sync.ts';

/** Between equal matches the earlier rule wins, so the wordings that wrap a reason come last. */
export const CHAIN_RULES: readonly Rule[] = [
  ...OUTCOME_RULES,
  ...COIN_RULES,
  ...ORDERING_RULES,
  ...FEE_RULES,
  ...FUND_RULES,
  ...SIGNATURE_RULES,
  ...PROGRAM_RULES,
  ...COSMOS_CODE_RULES,
  ...CHAIN_SYNC_RULES,
  ...BROADCAST_RULES,
];
