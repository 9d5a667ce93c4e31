import type { Rule } from '../../rule.ts';
import { BROADCAST_RULES } from './broadcast.ts';

export const CHAIN_RULES: readonly Rule[] = [...BROADCAST_RULES];
