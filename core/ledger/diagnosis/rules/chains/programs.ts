/** A contract or a staking rule turns the transaction down. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { says, sending } from './shared.ts';

export const PROGRAM_RULES: readonly Rule[] = [
  {
    ...sending,
    id: 'token-balance-too-low',
    match: says(
      // Unconfirmed: common ERC-20 revert reasons
      /transfer amount exceeds balance|ERC20InsufficientBalance/,
    ),
    title: 'The token’s contract says that the account holds less than the amount',
    causes: [
      'The balance in {wallet} was out of date, or the token changes balances by itself. Scam tokens can show a balance that cannot be sent.',
    ],
    advice:
      'Have the customer sync, compare the token balance with a block explorer, and send a smaller amount.',
    customer:
      'The network shows less of this token in your account than you tried to send. Please let the account refresh and try a smaller amount.',
    example: { message: 'execution reverted: ERC20InsufficientBalance', during: 'send' },
  },
  {
    ...sending,
    id: 'token-not-approved',
    match: says(
      // Unconfirmed: common ERC-20 revert reasons
      /transfer amount exceeds allowance|ERC20: insufficient allowance|ERC20InsufficientAllowance/,
    ),
    title: 'The contract has not been approved to spend enough of the token',
    causes: ['The token approval is missing, too small or still pending.'],
    advice:
      'Have the customer wait for the approval to confirm, or approve the needed amount, but only for an app that they trust.',
    customer:
      'This app needs your approval to use the token first. If you trust it, please complete that step, wait for it to confirm, and try again.',
    example: { message: 'ERC20InsufficientAllowance', during: 'send' },
  },
  {
    ...sending,
    id: 'cosmos-too-many-entries',
    match: says(
      // Cosmos SDK
      /too many (?:unbonding delegation|redelegation) entries/,
    ),
    title: 'The account has too many unbondings or redelegations under way with this validator',
    causes: ['Cosmos networks allow only a few at a time, usually seven.'],
    advice: 'Have the customer wait until the oldest one completes.',
    customer:
      'The network limits how many of these requests can be under way at once. Please wait for the oldest to finish and try again.',
    help: HELP.stakingCosmos,
    example: {
      message: 'too many redelegation entries for (delegator, src-validator, dst-validator) tuple',
      during: 'send',
    },
  },
  {
    ...sending,
    id: 'cosmos-redelegation-running',
    match: says(
      // Cosmos SDK
      /redelegation to this validator already in progress/,
    ),
    title: 'The node refused to move a stake that was redelegated recently',
    causes: [
      'Stake that was redelegated to a validator cannot be redelegated again until the unbonding period has passed.',
    ],
    advice: 'Have the customer wait for the first redelegation to complete.',
    customer:
      'This stake was moved recently and cannot be moved again yet. Please try again once the waiting period has ended.',
    help: HELP.stakingCosmos,
    example: {
      message:
        'failed to execute message; message index: 0: redelegation to this validator already in progress',
      during: 'send',
    },
  },
  {
    ...sending,
    id: 'cardano-needs-drep',
    match: says(
      // The node
      /WdrlNotDelegatedToDRep/,
    ),
    title: 'Cardano rewards cannot be withdrawn until the account delegates its vote',
    causes: [
      'The network requires a vote delegation (a DRep, or abstain) before rewards move. A send that includes rewards fails for the same reason.',
    ],
    advice:
      'Have the customer update {wallet} and the Cardano app, delegate their vote to a DRep or abstain, and send again once that is confirmed.',
    customer:
      'Cardano now asks each account to make a voting choice before rewards can be used; abstaining is fine. Please update {wallet} and the Cardano app, make that choice, and try again.',
    help: HELP.stakingCardano,
    example: { message: 'ApplyTxError (ConwayWdrlNotDelegatedToDRep (KeyHash "ab12"))', during: 'send' },
  },
  {
    ...sending,
    id: 'cardano-stake-key-state',
    match: says(
      // Unconfirmed: the node’s certificate failures
      /StakeKey(?:Not|Already)?RegisteredDELEG/,
    ),
    title: 'The Cardano account’s staking registration is not what {wallet} expected',
    causes: [
      'The stake key was registered or removed by an earlier transaction, perhaps from another wallet.',
    ],
    advice:
      'Have the customer clear the cache under Settings > Help, sync, and check the account’s delegation before they try again.',
    customer:
      '{wallet} had out-of-date staking details for this account. Please clear the cache under Settings > Help and check your delegation before you try again.',
    help: HELP.stakingCardano,
    example: { message: 'StakeKeyRegisteredDELEG', during: 'send' },
  },
  {
    ...sending,
    id: 'tezos-same-baker',
    match: says(
      // The node
      /\.delegate\.unchanged/,
    ),
    severity: 'warning',
    title: 'The Tezos account already delegates to this baker',
    causes: ['The network refuses a delegation that changes nothing.'],
    advice:
      'Have the customer sync and check the current baker. Nothing more is needed unless they want another.',
    customer: 'Your account is already delegated to this baker, so there is nothing more to do.',
    example: { message: '(temporary) proto.alpha.delegate.unchanged', during: 'send' },
  },
  {
    ...sending,
    id: 'solana-rewards-period',
    match: says(
      // The node
      /Epoch rewards period still active|locked stake accounts during reward interval/,
    ),
    severity: 'warning',
    category: 'server',
    title: 'Solana staking is paused while the network pays out rewards',
    causes: ['Stake accounts are locked for a short time at the start of each epoch.'],
    advice: 'Have the customer wait a few minutes and try again.',
    customer:
      'Solana briefly pauses staking actions while it pays out rewards. Please try again in a few minutes.',
    help: HELP.stakingSolana,
    example: { message: 'Epoch rewards period still active at slot 5', during: 'send' },
  },
  {
    ...sending,
    id: 'solana-earlier-pending',
    match: [
      { name: ['SolanaTxSimulationFailedWhilePendingOp'] },
      { name: ['InvalidTransactionError'], text: /^Account in use/ },
    ],
    follows: ['software', 'server'],
    title: 'The Solana transaction failed its trial run while an earlier one was pending',
    causes: ['The earlier transaction may already have used the balance or the account that this one needs.'],
    advice:
      'Have the customer wait for the pending transaction, sync, and check the history before they send again.',
    customer:
      'An earlier transaction from this account is still being processed. Please wait for it, and check your history before you try again.',
    example: { name: 'SolanaTxSimulationFailedWhilePendingOp' },
  },
];
