import type { Rule } from '../rule.ts';
import { CONNECTION_RULES } from './connection.ts';
import { DEVICE_APP_RULES } from './device-apps.ts';
import { DEVICE_RULES } from './device.ts';
import { FIRMWARE_RULES } from './firmware.ts';
import { NETWORK_RULES } from './network.ts';
import { ROUTINE_RULES } from './routine.ts';
import { SWAP_RULES } from './swap.ts';
import { SYNC_RULES } from './sync.ts';
import { TRANSACTION_RULES } from './transaction.ts';

export const RULES: readonly Rule[] = [
  ...CONNECTION_RULES,
  ...DEVICE_RULES,
  ...DEVICE_APP_RULES,
  ...FIRMWARE_RULES,
  ...NETWORK_RULES,
  ...SYNC_RULES,
  ...TRANSACTION_RULES,
  ...SWAP_RULES,
  ...ROUTINE_RULES,
];
