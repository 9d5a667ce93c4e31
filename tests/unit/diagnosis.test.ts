import { describe, expect, test } from 'vitest';
import { ACCOUNTS, LogBuilder } from '../../scripts/fixtures/log-builder.ts';
import { failedSend, healthySync } from '../../scripts/fixtures/stories.ts';
import { kindsOf, logOf } from '../support/analyze.ts';

const { ethereum, polygon, bitcoin } = ACCOUNTS;
const log = () => new LogBuilder();
const verdictOf = (input) => logOf(input).findings[0];
const EXPLORER = 'https://explorers.api.live.ledger.com/blockchain/v4';

test('findings come most important first, and point at their entries', () => {
  const { findings, entries } = logOf(failedSend().text);
  expect(findings.map((f) => `${f.severity} ${f.standing} ${f.kind}`)).toEqual([
    'critical open inputs-already-spent',
    'warning open service-error',
    'warning open device-app-outdated',
    'info open required-app-missing',
    'info overcome device-locked',
    'info routine routine-device-report',
  ]);
  expect(findings[0].logIndexes.map((i) => entries[i].type)).toEqual(['network-error', '', 'analytics']);
});

describe('a healthy log', () => {
  test('raises nothing, and claims no more than it shows', () => {
    const { findings } = logOf(healthySync().text);
    expect(findings.every((finding) => finding.severity === 'info')).toBe(true);
    expect(findings[0]).toMatchObject({
      kind: 'no-fault',
      causes: expect.arrayContaining([expect.stringMatching(/covers 40 s/)]),
    });
  });

  test('is not alarmed by error-like words and digits', () => {
    const builder = log()
      .log('action', '⚛️  COUNTERVALUES_STATE_SET_ERROR')
      .log('network-success', `200 get ${EXPLORER}/eth/tx/0x6985429 (5ms)`, { data: { error: 'x' } })
      .analytics('track SyncRefreshClick', { triggeredAfterSyncError: false })
      .appIs('Bitcoin')
      .apdu('e104000100', '41e000')
      .flow('app', 'disconnected', { expected: true });
    expect(kindsOf(builder)).toEqual(['no-fault']);
  });

  test('too short to tell, is inconclusive', () => expect(kindsOf(log().meta())).toEqual(['inconclusive']));
});

describe('one fault is one finding', () => {
  test('however many layers log it', () => {
    const error = { name: 'TransportStatusError', statusCode: 0x5515 };
    const builder = log()
      .apdu('b001000000', '5515')
      .log('hw', 'Job error', { error, mappedError: { name: 'LockedDeviceError' } })
      .flow('app', 'lockedDevice')
      .thrown('LockedDeviceError')
      .analytics('track Device locked');
    expect(logOf(builder).findings).toMatchObject([
      { kind: 'device-locked', count: 1, logIndexes: [1, 2, 3, 4, 5] },
    ]);
  });

  test('and its repeats are counted', () => {
    expect(
      logOf(log().thrown('CantOpenDevice').wait(9000).thrown('CantOpenDevice').thrown('CantOpenDevice'))
        .findings,
    ).toMatchObject([{ count: 3 }]);
  });

  test('but two services failing together are two', () => {
    const { findings } = logOf(
      log().httpError(503, `${EXPLORER}/btc/fees`).httpError(503, 'https://tron.coin.ledger.com/a'),
    );
    expect(findings.map((finding) => finding.title.split(' service')[0])).toEqual([
      'The Tron',
      'The Bitcoin',
    ]);
  });
});

describe('the most specific match wins', () => {
  test('a node’s refusal in a 500 is no outage', () => {
    expect(kindsOf(log().httpError(500, `${EXPLORER}/eth/tx/send`, 'nonce too low', 'post'))).toEqual([
      'nonce-used',
    ]);
  });

  test.each([
    ['Exchange', '6a84', 'swap-declined'],
    ['Ethereum', '6982', 'declined-on-device'],
    ['BOLOS', '6982', 'device-locked'],
    ['Ledger Sync', 'b007', 'ledger-sync-other-phrase'],
  ])('in %s, %s is %s', (app, statusWord, kind) =>
    expect(kindsOf(log().appIs(app).apdu('e004000000', statusWord))).toEqual([kind]),
  );

  test('a wrapper gives way to the status inside it', () => {
    const error = { _tag: 'UnknownDAError', originalError: { errorCode: '5515' } };
    expect(kindsOf(log().log('live-dmk-logger', 'failed', { level: 1, data: { error } }))).toEqual([
      'device-locked',
    ]);
  });

  test('names match whole', () =>
    expect(kindsOf(log().thrown('NotEnoughBalanceForTea'))).toEqual(['unrecognized']));
});

describe('what no rule knows', () => {
  test('stays visible, ranked by what it broke', () => {
    const builder = log()
      .flow('transaction', 'signed')
      .thrown(undefined, 'gremlins in the send')
      .wait(700_000)
      .thrown('OddError', 'later')
      .log('tezos', 'minor', { error: 'odd' });
    expect(logOf(builder).findings.map((f) => [f.kind, f.severity, f.category, f.title])).toEqual([
      ['unrecognized', 'critical', null, 'Unrecognized error (Send): gremlins in the send'],
      ['unrecognized', 'warning', null, 'Unrecognized error: OddError: later'],
      ['unrecognized', 'info', null, 'Unrecognized error: odd | minor'],
    ]);
  });

  test('is not swallowed by a known fault beside it', () => {
    expect(kindsOf(log().apdu('b001000000', '5515').thrown('OddError')).sort()).toEqual([
      'device-locked',
      'unrecognized',
    ]);
  });

  test('thousands of different ones stay a short list that loses none', () => {
    const builder = log();
    for (let i = 0; i < 2000; i++)
      builder.thrown(`Odd${i.toString(26).replace(/\d/g, (digit) => 'QRSTUVWXYZ'[digit])}Error`);
    const { findings } = logOf(builder);
    expect([findings.length, findings.reduce((sum, finding) => sum + finding.count, 0)]).toEqual([26, 2000]);
  });
});

describe('overcome', () => {
  const failedBroadcast = () =>
    log().appIs('Bitcoin').flow('transaction', 'signed').thrown(undefined, 'txn-mempool-conflict');
  const standingOf = (builder, kind) =>
    logOf(builder).findings.find((finding) => finding.kind === kind).standing;

  test('a failed send, only by a later one in the same app', () => {
    const then = (app) => failedBroadcast().appIs(app).log('transaction-summary', 'broadcasted!');
    expect(
      [then('Bitcoin'), then('Solana'), failedBroadcast().appIs('Bitcoin')].map((builder) =>
        standingOf(builder, 'mempool-conflict'),
      ),
    ).toEqual(['overcome', 'open', 'open']);
  });

  test('a failed request, only by that request succeeding', () => {
    const then = (path) =>
      log()
        .httpError(503, `${EXPLORER}/btc/fees`)
        .log('network-success', `200 get ${EXPLORER}/btc/${path} (5ms)`);
    expect([then('fees'), then('block')].map((builder) => standingOf(builder, 'service-error'))).toEqual([
      'overcome',
      'open',
    ]);
  });

  test('not by a send on another chain that shares the app, nor by a send that merely coincides', () => {
    const failed = () =>
      log()
        .appIs('Ethereum')
        .flow('transaction', 'signed')
        .httpError(400, `${EXPLORER}/eth/tx/send`, 'nonce too low', 'post')
        .wait(60_000);
    const sentOn = (accountId) =>
      failed()
        .flow('transaction', 'signed', { signedOperation: { operation: { accountId } } })
        .log('transaction-summary', 'broadcasted!')
        .meta([ethereum, polygon]);
    expect(
      [sentOn(ethereum), sentOn(polygon), sentOn(undefined)].map((builder) =>
        standingOf(builder, 'nonce-used'),
      ),
    ).toEqual(['overcome', 'open', 'open']);

    const coinciding = log()
      .appIs('Bitcoin')
      .flow('transaction', 'signed')
      .httpError(503, `${EXPLORER}/eth/address/0x1/txs`)
      .log('transaction-summary', 'broadcasted!');
    expect(standingOf(coinciding, 'service-error')).toBe('open');
  });

  test('not when it comes back', () => {
    expect(
      standingOf(
        log().apdu('b001000000', '5515').appIs('BOLOS').wait(9000).apdu('b001000000', '5515'),
        'device-locked',
      ),
    ).toBe('open');
  });

  test('a disconnect as an app opens is routine only if the device returns', () => {
    const dropped = () => log().openApp('Solana').thrown('DisconnectedDeviceDuringOperation');
    expect([kindsOf(dropped().appIs('Solana')), kindsOf(dropped())]).toEqual([
      ['no-fault', 'routine-app-switch'],
      ['device-disconnected'],
    ]);
  });
});

test('an address shared by EVM chains is linked to the chain that failed', () => {
  const address = ethereum.split(':')[3];
  const linked = (url) => verdictOf(log().httpError(500, url).meta([ethereum, polygon, bitcoin])).accountIds;
  expect(linked(`${EXPLORER}/matic/address/${address}/txs`)).toEqual([polygon]);
  expect(linked(`https://node.example.test/${address}`)).toEqual([]);
});
