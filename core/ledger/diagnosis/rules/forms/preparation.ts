/** Failures to prepare or hand over a transaction that nothing in the form can put right. */
import type { Rule } from '../../rule.ts';
import { blockers } from './kinds.ts';

export const PREPARATION_RULES: readonly Rule[] = [
  ...blockers([
    {
      names: ['InvalidTransactionError'],
      vague: true,
      follows: ['server', 'software'],
      title: 'The transaction failed a last check before it was sent',
      cause:
        'On Bitcoin its coins were already spent or could not be looked up, on Solana its trial run failed, and on Tron the node gave it an expiry time in the past.',
      advice:
        'Read the reason in the evidence. Have the customer sync, check the history for an earlier attempt, and only then make the transaction afresh. On Tron, have them check their clock too.',
      customer:
        'This transaction did not pass a final check. Please let the account synchronize and check its history, then start a new transaction if the payment is not there.',
    },
    {
      names: ['DisabledTransactionBroadcastError'],
      severity: 'critical',
      title: 'A developer setting stopped the transaction from being broadcast',
      cause:
        'DISABLE_TRANSACTION_BROADCAST is on, so {wallet} has transactions signed but does not send them.',
      advice:
        'Have the customer switch it off in the developer or experimental settings, or remove the environment variable, and restart. They should check the history before they send again.',
      customer:
        'A test setting in {wallet} is stopping transactions from being sent. We will help you switch it off. Please check your history before you send again.',
    },
    {
      names: ['MissingCoinConfig'],
      title: 'A coin was used before its settings were loaded',
      cause: 'This is a fault inside {wallet}, and not in the account or the device.',
      advice:
        'Have the customer restart and update {wallet}. If it repeats, escalate with the log and the coin’s name.',
      customer:
        '{wallet} did not load its settings for this coin. Please restart it, install any update and try again.',
    },
    {
      names: ['NoGasTrackerFound', 'LedgerGasTrackerUsedIncorrectly'],
      title: 'No source of gas prices is set up for this network',
      cause: 'The settings that {wallet} has for the network name no gas tracker that it can use.',
      advice:
        'Have the customer update and restart {wallet}. If it repeats, escalate with the network’s name.',
      customer:
        '{wallet} could not look up the fees for this network. Please install any update, restart it and try again.',
    },
  ]),
];
