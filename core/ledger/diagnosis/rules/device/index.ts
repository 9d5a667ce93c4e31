import type { Rule } from '../../rule.ts';
import { CONNECTION_RULES } from './connection.ts';
import { DEVICE_APP_RULES } from './device-apps.ts';
import { FIRMWARE_RULES } from './firmware.ts';
import { STATE_RULES } from './state.ts';

export const DEVICE_RULES: readonly Rule[] = [
  ...CONNECTION_RULES,
  ...STATE_RULES,
  ...DEVICE_APP_RULES,
  ...FIRMWARE_RULES,
];
