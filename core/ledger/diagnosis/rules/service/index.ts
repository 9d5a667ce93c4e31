import type { Rule } from '../../rule.ts';
import { FEATURE_RULES } from './features.ts';
import { FULL_NODE_RULES } from './full-node.ts';
import { HOST_RULES } from './host.ts';
import { INTERCEPTION_RULES } from './interception.ts';
import { LEDGER_SYNC_RULES } from './ledger-sync.ts';
import { LIVE_APP_RULES } from './live-apps.ts';
import { NETWORK_RULES } from './network.ts';
import { PROVIDER_RULES } from './providers.ts';
import { REACHABILITY_RULES } from './reachability.ts';
import { STORAGE_RULES } from './storage.ts';
import { SWAP_RULES } from './swap.ts';
import { SYNC_RULES } from './sync.ts';

export const SERVICE_RULES: readonly Rule[] = [
  ...NETWORK_RULES,
  ...REACHABILITY_RULES,
  ...INTERCEPTION_RULES,
  ...FULL_NODE_RULES,
  ...SYNC_RULES,
  ...LEDGER_SYNC_RULES,
  ...SWAP_RULES,
  ...PROVIDER_RULES,
  ...LIVE_APP_RULES,
  ...STORAGE_RULES,
  ...HOST_RULES,
  ...FEATURE_RULES,
];
