import type { Rule } from '../../rule.ts';
import { AMOUNT_RULES } from './amount.ts';
import { BALANCE_RULES } from './balance.ts';
import { FEE_RULES } from './fees.ts';
import { MEMO_RULES } from './memo.ts';
import { PREPARATION_RULES } from './preparation.ts';
import { RECIPIENT_RULES } from './recipient.ts';
import { STAKING_RULES } from './staking.ts';

export const FORM_RULES: readonly Rule[] = [
  ...AMOUNT_RULES,
  ...BALANCE_RULES,
  ...FEE_RULES,
  ...MEMO_RULES,
  ...PREPARATION_RULES,
  ...RECIPIENT_RULES,
  ...STAKING_RULES,
];
