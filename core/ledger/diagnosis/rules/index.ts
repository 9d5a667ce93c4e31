import type { Rule } from '../rule.ts';
import { CHAIN_RULES } from './chains/index.ts';
import { DEVICE_RULES } from './device/index.ts';
import { FORM_RULES } from './forms/index.ts';
import { ROUTINE_RULES } from './routine.ts';
import { SERVICE_RULES } from './service/index.ts';

export const RULES: readonly Rule[] = [
  ...DEVICE_RULES,
  ...SERVICE_RULES,
  ...CHAIN_RULES,
  ...FORM_RULES,
  ...ROUTINE_RULES,
];
