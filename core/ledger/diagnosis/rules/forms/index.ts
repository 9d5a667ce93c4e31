import type { Rule } from '../../rule.ts';
import { BALANCE_RULES } from './balance.ts';

export const FORM_RULES: readonly Rule[] = [...BALANCE_RULES];
