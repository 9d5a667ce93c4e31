import type { Rule } from '../../rule.ts';
import { APP_SETTING_RULES } from './app-settings.ts';
import { BLUETOOTH_RULES } from './bluetooth.ts';
import { CONNECTION_RULES } from './connection.ts';
import { DEVICE_APP_RULES } from './device-apps.ts';
import { EXCHANGE_RULES } from './exchange.ts';
import { FAULT_RULES } from './faults.ts';
import { FIRMWARE_RULES } from './firmware.ts';
import { PERSONALISATION_RULES } from './personalisation.ts';
import { SIGNING_RULES } from './signing.ts';
import { STATE_RULES } from './state.ts';
import { USB_RULES } from './usb.ts';

export const DEVICE_RULES: readonly Rule[] = [
  ...USB_RULES,
  ...BLUETOOTH_RULES,
  ...CONNECTION_RULES,
  ...STATE_RULES,
  ...DEVICE_APP_RULES,
  ...APP_SETTING_RULES,
  ...SIGNING_RULES,
  ...EXCHANGE_RULES,
  ...FIRMWARE_RULES,
  ...PERSONALISATION_RULES,
  ...FAULT_RULES,
];
