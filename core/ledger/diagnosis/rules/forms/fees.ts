/** Fees that could not be worked out, or that were set badly. */
import { HELP } from '../../help-links.ts';
import type { Rule } from '../../rule.ts';
import { advisories, blockers, FROM_SERVICE } from './kinds.ts';

export const FEE_RULES: readonly Rule[] = [
  ...blockers([
    {
      ...FROM_SERVICE,
      names: ['FeeNotLoaded'],
      title: 'The network fee was not loaded',
      cause:
        'The form had no fee to use, because the fee service had not answered yet or could not estimate this transaction.',
      advice:
        'Have the customer sync, reopen the form and wait for the fees to load, with any VPN off. If it lasts, check Ledger’s status page; some coins allow a custom fee.',
      customer:
        '{wallet} could not load the network fee. Please switch off any VPN, let the account synchronize and start the transaction again.',
      help: HELP.fees,
    },
    {
      ...FROM_SERVICE,
      names: ['FeeEstimationFailed'],
      title: 'The fee service gave no estimate',
      cause: 'The request for current fee rates came back without any.',
      advice:
        'Have the customer try again in a few minutes, or set a custom fee. If it lasts, check Ledger’s status page.',
      customer: '{wallet} could not get the current network fees. Please try again in a few minutes.',
      help: HELP.fees,
    },
    {
      names: ['GasEstimationError'],
      also: [{ text: /EVM Family: Gas Estimation Error/ }],
      vague: true,
      follows: ['server', 'software'],
      title: 'The gas for the transaction could not be estimated',
      cause:
        'The node tries a transaction out to estimate its gas. That fails when the contract would refuse it, the account cannot pay, or the node does not answer.',
      advice:
        'Have the customer check that the account holds the network’s coin for gas, sync and retry. If only one token fails, it may be paused or a scam token. Forcing a gas limit can cost a fee for a failed transaction.',
      customer:
        '{wallet} could not work out the fee for this transaction. Please check that the account holds some of the network’s own coin and try again. If it repeats, tell us which token or app you are using.',
    },
    {
      names: ['FeeRequired'],
      title: 'The fee was set to zero',
      cause: 'The network does not take a transaction without a fee.',
      advice: 'Have the customer choose one of the suggested fees, or a custom fee above zero.',
      customer: 'This transaction needs a network fee. Please choose one of the suggested fees.',
      help: HELP.fees,
    },
    {
      names: ['FeeTooLow', 'GasPriceTooLow'],
      title: 'The custom fee is below the network’s minimum',
      cause: 'Nodes do not pass on a transaction that pays less than their minimum fee rate or gas price.',
      advice: 'Have the customer raise the fee, or choose one of the suggested fees.',
      customer: 'The fee is lower than the network accepts. Please choose one of the suggested fees.',
      help: HELP.fees,
    },
    {
      names: ['GasLessThanEstimate'],
      title: 'The gas limit is lower than the transaction needs',
      cause:
        'Below the network’s minimum it blocks the send. Below the estimate it only warns, but the transaction may run out of gas and still cost its fee.',
      advice: 'Have the customer put the gas limit back to the estimate, in the advanced fee settings.',
      customer:
        'The gas limit is too low, so the transaction could fail and still cost a fee. Please put it back to the suggested value.',
      help: HELP.eip1559Fees,
    },
    {
      names: ['PriorityFeeHigherThanMaxFee'],
      title: 'The priority fee is higher than the max fee',
      cause: 'The max fee includes the priority fee, so it cannot be the smaller of the two.',
      advice: 'Have the customer raise the max fee or lower the priority fee, or go back to a suggested fee.',
      customer:
        'The priority fee cannot be higher than the max fee. Please adjust them, or choose one of the suggested fees.',
      help: HELP.eip1559Fees,
    },
    {
      names: ['PriorityFeeTooLow'],
      title: 'The priority fee is lower than recommended',
      cause:
        'A low one only warns that the transaction may stay pending. A priority fee of zero blocks the send.',
      advice:
        'Have the customer raise the priority fee or choose a suggested fee. A transaction that is already stuck can be sped up.',
      customer:
        'With such a low priority fee, the transaction may not go through. Please choose one of the suggested fees.',
      help: HELP.eip1559Fees,
    },
    {
      names: ['MaxPriorityFeeLowerThanInitial'],
      title: 'The new priority fee is not above the pending transaction’s',
      cause: 'To speed up or cancel a transaction, its replacement has to pay more than it does.',
      advice:
        'Have the customer check that the original is still pending, then raise both the priority fee and the max fee by at least a tenth.',
      customer:
        'To speed up or cancel a transaction, the new fee has to be higher than the first one. Please raise it and try again.',
      help: HELP.speedUp,
    },
  ]),
  ...advisories([
    {
      names: ['FeeTooHigh'],
      title: 'The fee is high compared with the amount',
      cause:
        'It is usually more than a tenth of the amount, because the amount is small, the network is busy or many small coins are being spent.',
      advice:
        'Have the customer check the fee before they approve. They can choose a slower fee, wait for a quieter time or send more at once.',
      customer:
        'The network fee is high compared with the amount you are sending. You can go ahead, choose a slower fee, or wait until the network is quieter.',
      help: HELP.fees,
    },
    {
      names: ['MaxFeeTooLow', 'MaxFeeLow'],
      title: 'The max fee is below the network’s current base fee',
      cause:
        'The transaction would stay pending until fees fall, and hold up later ones from the same account.',
      advice:
        'Have the customer raise the max fee or choose a suggested fee. If it was already sent, they can speed it up rather than send again.',
      customer:
        'With this fee, the transaction could stay pending for a long time. Please choose one of the suggested fees.',
      help: HELP.eip1559Fees,
    },
    {
      names: ['PriorityFeeTooHigh'],
      title: 'The priority fee is higher than it needs to be',
      cause: 'It is above the fastest suggested fee, so the customer would probably overpay.',
      advice: 'Have the customer check the figure for a typing mistake, or choose a suggested fee.',
      customer:
        'The priority fee is higher than needed, so you may overpay. Please check it, or choose one of the suggested fees.',
      help: HELP.eip1559Fees,
    },
  ]),
];
