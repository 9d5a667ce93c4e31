/** Logs where the obvious reading is the wrong one. */
import { describe, expect, test } from 'vitest';
import { LogBuilder } from '../../scripts/fixtures/log-builder.ts';
import { logOf } from '../support/analyze.ts';

const BROADCAST = 'https://explorers.api.live.ledger.com/blockchain/v4/eth/tx/send';
const log = () => new LogBuilder();
const verdictOf = (builder) => logOf(builder).findings[0];
const sign = (builder, app = 'Ethereum') =>
  builder
    .appIs(app)
    .flow('transaction', 'device-signature-requested')
    .flow('transaction', 'device-signature-granted')
    .flow('transaction', 'signed');
const send = (builder, app) => sign(builder, app).log('transaction-summary', 'broadcasted!');
const down = (builder, host) =>
  builder.log('network-down', `DOWN get https://${host}.coin.ledger.com/a (5ms)`);

describe('a send that may have gone through', () => {
  const doubtful = (status, text) => sign(log()).httpError(status, BROADCAST, text, 'post');

  test.each([502, 503, 504])('HTTP %i tells the customer to check before trying again', (status) =>
    expect(verdictOf(doubtful(status)).customerText).toMatch(/check your history before/),
  );

  test.each([[504], [400, 'already known']])(
    'a new send after HTTP %i may be a double payment',
    (status, text) => {
      const { findings } = logOf(send(doubtful(status, text).wait(90_000)));
      expect(findings).toMatchObject([{ kind: 'possible-double-payment' }, { standing: 'open' }]);
    },
  );

  test('a send on another chain is no double payment', () =>
    expect(verdictOf(send(doubtful(504).wait(90_000), 'Bitcoin')).kind).toBe('broadcast-unconfirmed'));
});

test('a send after an abandoned swap does not complete the swap', () => {
  const left = log().log('actions-startExchange-event', '{"type":"start-exchange-result"}').wait(200_000);
  expect(logOf(send(left, 'Bitcoin')).flows).toMatchObject([
    { kind: 'swap', outcome: null },
    { kind: 'send', outcome: 'completed' },
  ]);
});

test.each(['6d00', '911c'])('status %s is routine unless it is thrown, and then stops the send', (status) => {
  const refused = () => log().appIs('Ethereum').apdu('e00c000000', status);
  expect(logOf(refused().appIs('Ethereum')).findings.at(-1).standing).toBe('routine');
  const error = { name: 'TransportStatusError', statusCode: parseInt(status, 16) };
  const { findings, flows } = logOf(refused().flow('transaction', 'error', { error }).appIs('Ethereum'));
  expect(findings[0]).toMatchObject({ standing: 'open', severity: 'warning' });
  expect(flows[0].findingId).toBe(findings[0].id);
  expect(flows[0].steps.find((step) => step.status === 'stopped').label).toMatch(/Pass the transaction/);
});

test('failures hours apart are no outage, and a broadcast ends one', () => {
  expect(verdictOf(down(down(log(), 'tron').wait(3 * 3_600_000), 'xrp')).kind).toBe('no-answer');
  expect(logOf(send(down(down(log(), 'tron'), 'xrp').wait(60_000))).findings).toContainEqual(
    expect.objectContaining({ kind: 'all-hosts-failing', standing: 'overcome' }),
  );
});

test('a device that signs has left the bootloader', () => {
  const stuck = () => log().flow('manager', 'error', { error: { name: 'UnexpectedBootloader' } });
  expect(verdictOf(stuck().apdu('b001000000', '6e01')).severity).toBe('critical');
  expect(verdictOf(send(stuck().wait(60_000))).kind).toBe('no-fault');
});

test.each([
  [
    'prices-unavailable',
    (builder) => builder.httpError(503, 'https://countervalues.live.ledger.com/v3/spot'),
  ],
  [
    'ledger-sync-session-stuck',
    (builder) => builder.thrown(undefined, 'JWT is expired, please call /refresh'),
  ],
])('%s: routine noise that goes on is a fault', (kind, fail) => {
  const repeated = (times) =>
    Array.from({ length: times }).reduce((builder) => fail(builder).wait(60_000), log());
  expect(verdictOf(repeated(4)).severity).toBe('info');
  expect(verdictOf(repeated(5))).toMatchObject({ kind, severity: 'warning' });
});

test.each([
  [
    'firmware-not-recognized',
    log().httpError(404, 'https://manager.api.live.ledger.com/api/get_firmware_version'),
  ],
  ['sat-stack-access-down', log().httpError(404, 'http://localhost:20000/blockchain/v3/btc/blocks/current')],
  ['service-error', log().httpError(502, 'https://xrp.coin.ledger.com/').thrown(undefined, 'expected <')],
  ['sequence-mismatch', log().thrown(undefined, 'Counter 12 already used for contract tz1a (expected 14)')],
  ['bluetooth-connect-failed', log().thrown('CantOpenDevice', 'Device 00:11:22:33:44:55 was disconnected')],
  [
    'recipient-cannot-hold-token',
    sign(log(), 'Stellar').thrown('AxiosError', 'Request failed with status code 400', {
      response: {
        data: { extras: { result_codes: { transaction: 'tx_failed', operations: ['op_no_trust'] } } },
      },
    }),
  ],
  [
    'device-app-dependency',
    log()
      .log('hw', 'Install app', { appName: 'Ethereum Classic' })
      .apdu('e000000000', '6a83')
      .log('socket-error', '6a83'),
  ],
])('the one finding is %s', (kind, builder) =>
  expect(logOf(builder).findings.map((finding) => finding.kind)).toEqual([kind]),
);
