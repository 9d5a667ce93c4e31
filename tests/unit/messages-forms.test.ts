import { expect, test } from 'vitest';
import { LogBuilder } from '../../scripts/fixtures/log-builder.ts';
import { kindsOf, logOf } from '../support/analyze.ts';

const log = () => new LogBuilder().analytics('track App Starts');
const GAS_TRACE = 'EVM Family: Gas Estimation Error';

test('a failed gas estimate is one finding, with or without its class', () => {
  expect(kindsOf(log().log('error', GAS_TRACE))).toEqual(['gas-estimation']);
  expect(kindsOf(log().log('error', GAS_TRACE).thrown('GasEstimationError'))).toEqual(['gas-estimation']);
});

test('the node’s reason for a failed gas estimate is the finding', () => {
  const failed = log()
    .log('error', GAS_TRACE, { message: 'insufficient funds for gas * price + value' })
    .thrown('GasEstimationError');
  expect(kindsOf(failed)).toEqual(['no-funds-for-fee']);
});

test('other talk of gas estimation does not match', () => {
  expect(kindsOf(log().log('error', 'Gas Estimation cache was not written'))).not.toContain('gas-estimation');
});

test.each([
  ['SolanaAccountNotFunded', 'info'],
  ['SolanaRecipientAccountNotFunded', 'warning'],
  ['CardanoFeeHigh', 'info'],
  ['CardanoFeeTooHigh', 'critical'],
])('%s is told apart from its near namesake, as %s', (name, severity) => {
  const [finding] = logOf(log().thrown(name)).findings;
  expect(finding.severity).toBe(severity);
  expect(finding.causes.join(' ').includes('only a warning')).toBe(severity === 'info');
});
