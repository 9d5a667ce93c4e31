import type { Rule } from '../../rule.ts';
import { NETWORK_RULES } from './network.ts';
import { SWAP_RULES } from './swap.ts';
import { SYNC_RULES } from './sync.ts';

export const SERVICE_RULES: readonly Rule[] = [...NETWORK_RULES, ...SYNC_RULES, ...SWAP_RULES];
