import { describe, expect, test } from 'vitest';
import { buildCase } from '../../core/case/case.ts';
import { summarize } from '../../core/case/summary.ts';
import { quickSummary } from '../../core/reports/quick-summary.ts';
import { flowResult } from '../../core/reports/status-lines.ts';
import { ACCOUNTS, LogBuilder } from '../../scripts/fixtures/log-builder.ts';
import { failedSend, healthySync } from '../../scripts/fixtures/stories.ts';
import { kindsOf, logOf, sourceOf, summaryOf } from '../support/analyze.ts';

const { ethereum, polygon, bitcoin, solana, stellar } = ACCOUNTS;
const log = (options) => new LogBuilder(options);
const verdictOf = (input) => logOf(input).findings[0];
const down = (builder, host) =>
  builder.log('network-down', `DOWN get https://${host}.coin.ledger.com/a (5ms)`);

describe('one host or all', () => {
  test('several failing, and none answering, is the customer’s connection', () => {
    const { findings } = logOf(
      down(down(log(), 'tron'), 'stellar').thrown(undefined, 'getaddrinfo ENOTFOUND xrp.coin.ledger.com'),
    );
    expect(findings).toMatchObject([{ severity: 'critical', category: 'server', count: 3 }]);
    expect(`${findings[0].title} ${findings[0].causes}`).toMatch(/any of the services|Every service/);
  });

  test('one failing while another answers is that service', () => {
    const verdict = verdictOf(down(log().synced('Bitcoin'), 'tron'));
    expect(verdict).toMatchObject({ kind: 'no-answer', title: expect.stringContaining('Tron') });
    expect(verdict.causes[0]).toMatch(/Other services answered/);
  });

  test('one failing alone claims neither', () =>
    expect(verdictOf(down(log(), 'tron')).causes.join()).not.toMatch(/Other services|Every service/));

  test('two failing among answers are two services', () => {
    expect(kindsOf(down(down(log(), 'tron'), 'stellar').synced('Bitcoin'))).toEqual([
      'no-answer',
      'no-answer',
    ]);
  });

  test('an outage that ends is overcome', () => {
    const { findings } = logOf(down(down(log(), 'tron'), 'stellar').wait(60_000).synced('Bitcoin'));
    expect(findings.find((finding) => finding.kind === 'all-hosts-failing').standing).toBe('overcome');
  });

  test('the same certificate fault everywhere keeps its cause, and points at the computer', () => {
    const expired = (builder, host) =>
      builder.thrown(undefined, 'certificate has expired', { url: `https://${host}.coin.ledger.com/` });
    expect(logOf(expired(expired(log(), 'tron'), 'xrp')).findings).toMatchObject([
      {
        kind: 'certificate-expired',
        causes: expect.arrayContaining([expect.stringMatching(/Every service/)]),
      },
    ]);
  });
});

test.each([
  ['single', []],
  ['cascade', [900, 900]],
  ['related', [9000, 9000]],
  ['independent', [9000, 60_000]],
])('timing: %s', (pattern, gaps) => {
  const builder = log().thrown('CantOpenDevice');
  for (const gap of gaps) builder.wait(gap).thrown('CantOpenDevice');
  const { findings, timing } = logOf(builder.wait(100_000 - gaps.reduce((sum, gap) => sum + gap, 0)).meta());
  expect([findings[0].timing.pattern, findings[0].count, timing.pattern]).toEqual([
    pattern,
    gaps.length + 1,
    pattern,
  ]);
});

describe('flows', () => {
  const flowsOf = (input) => summaryOf(input).log.flows;
  const results = (input) => flowsOf(input).map((flow) => `${flow.kind} ${flowResult(flow)}`);
  const exchange = (builder, type) => builder.log('actions-completeExchange-event', JSON.stringify({ type }));
  const asked = () =>
    log()
      .analytics('page Send Flow Step ConnectDevice')
      .appIs('Ethereum')
      .flow('app', 'opened')
      .flow('transaction', 'device-signature-requested');

  test('a send that the node refused stopped at its last step, under that finding and account', () => {
    const { log: summary, findings } = summaryOf(failedSend().text);
    expect(summary.flows).toMatchObject([
      { kind: 'send', outcome: 'stopped', app: 'Bitcoin', findingId: findings[0].id },
    ]);
    expect(summary.flows[0].steps.map((step) => step.status)).toEqual([
      'done',
      'done',
      'done',
      'done',
      'done',
      'stopped',
    ]);
    expect(findings[0].accountIds).toEqual([bitcoin]);
  });

  test('a refusal stops a send at approval, and the next try is its own flow', () => {
    const builder = asked()
      .apdu('e004000000', '6985')
      .flow('transaction', 'error', { error: { name: 'TransportStatusError', statusCode: 0x6985 } });
    builder
      .wait(9000)
      .flow('transaction', 'device-signature-requested')
      .flow('transaction', 'signed')
      .log('transaction-summary', 'broadcasted!')
      .analytics('page Send Flow Step Confirmed');
    expect(results(builder)).toEqual([
      'send stopped at step 4 of 6, “Approve it on the device”',
      'send completed',
    ]);
    expect(verdictOf(builder).kind).toBe('no-fault');
  });

  test('a lock that was lifted did not stop the send', () => {
    const builder = log()
      .analytics('page Send Flow Step ConnectDevice')
      .apdu('b001000000', '5515')
      .appIs('Ethereum')
      .flow('transaction', 'device-signature-requested');
    expect(flowsOf(builder)[0].outcome).toBeNull();
  });

  test('a swap approved with no broadcast is unfinished, and may have been paid', () => {
    const builder = exchange(exchange(log(), 'complete-exchange-requested'), 'complete-exchange-result').flow(
      'transaction',
      'signed',
    );
    expect(results(builder)).toEqual(['swap not logged from step 6 of 6, “Send the payment to the network”']);
    expect(verdictOf(builder)).toMatchObject({
      kind: 'swap-unfinished',
      severity: 'warning',
      advice: expect.stringMatching(/history/),
    });
  });

  test('an install without room stops at the copy', () => {
    const builder = log()
      .log('hw', 'Install app', { appName: 'XRP' })
      .log('socket', 'Socket in: bulk', { apduCount: 9 })
      .apdu('e000000000', '5103');
    expect(flowsOf(builder)).toMatchObject([{ app: 'XRP', findingId: 'device-storage-full' }]);
    expect(results(builder)).toEqual(['app-install stopped at step 3 of 3, “Copy the app to the device”']);
  });

  describe('a firmware update', () => {
    const started = () =>
      log()
        .deviceIs('33000004', '2.2.3')
        .log('firmware-record-start', '')
        .log('socket', 'Socket in: bulk', { apduCount: 900 });

    test('is complete once the device reports new firmware, whatever happened on the way', () => {
      const builder = started()
        .thrown('DisconnectedDeviceDuringOperation')
        .wait(60_000)
        .deviceIs('33000004', '2.4.1')
        .log('firmware-record-cancel', '');
      expect(results(builder)).toEqual(['firmware-update completed']);
      expect(logOf(builder).findings.map((finding) => finding.severity)).toEqual(['info', 'info']);
    });

    test('is unfinished when the log just stops', () => {
      expect(verdictOf(started().apdu('e000000000').wait(120_000).meta()).kind).toBe(
        'firmware-update-unfinished',
      );
    });
  });

  test('a form that was left does not own a later error', () => {
    expect(
      verdictOf(
        log().analytics('page Send Flow Step Recipient').analytics('page Portfolio').thrown('OddError'),
      ).severity,
    ).toBe('warning');
  });
});

describe('when the log cannot answer', () => {
  const quiet = () => log().log('db', 'a').log('db', 'b').log('db', 'c').log('db', 'd').log('db', 'e');

  test.each([
    ['no device turned up', quiet().analytics('page Manager'), /waited for a device/, /cable/],
    [
      'a flow stopped with no reason',
      quiet().log('firmware-record-start', '').log('firmware-record-cancel', ''),
      /stopping, but not why/,
      /new log/,
    ],
    ['the device fell silent', quiet().apdu('e002000000').wait(60_000).meta(), /never answered/, /new log/],
  ])('%s: it says so, and what to ask for', (_, builder, says, asks) => {
    const { kind, title, causes, advice } = verdictOf(builder);
    expect([kind, `${title} ${causes}`, advice]).toEqual([
      'inconclusive',
      expect.stringMatching(says),
      expect.stringMatching(asks),
    ]);
  });
});

describe('required apps', () => {
  const states = (builder) =>
    summaryOf(builder.meta([ethereum, polygon, bitcoin, solana, stellar])).requiredApps.map(
      (app) => `${app.name} ${app.tickers} ${app.state} ${app.installed?.source}`,
    );

  test('against My Ledger’s listing and later installs', () => {
    const installed = [
      { name: 'Ethereum', version: '1.0.0', updated: false },
      { name: 'Bitcoin', version: '2.0.0', updated: true },
    ];
    const builder = log().flow('manager', 'result', { result: { installed } });
    builder
      .log('hw', 'Install app', { appName: 'Solana', appVersion: '1.9.2' })
      .log('socket', 'Socket in: bulk', { apduCount: 1 })
      .apdu('e000000000', '9000');
    expect(states(builder)).toEqual([
      'Ethereum ETH,POL outdated manager',
      'Bitcoin BTC current manager',
      'Solana SOL current installed',
      'Stellar XLM missing undefined',
    ]);
  });

  test('with no listing, only what the device said is known', () => {
    expect(states(log().appIs('Bitcoin').openApp('Solana', '6807'))).toEqual([
      'Ethereum ETH,POL unknown undefined',
      'Bitcoin BTC unknown opened',
      'Solana SOL missing undefined',
      'Stellar XLM unknown undefined',
    ]);
  });
});

test('old versions are noted only where the log’s own time or catalogue shows it, and are never the verdict', () => {
  const kinds = (options) => kindsOf(log(options).meta());
  expect(kinds({ version: '2.140.0', start: '2026-07-01T00:00:00Z' })).toEqual([
    'inconclusive',
    'app-version-old',
  ]);
  expect(kinds({ version: '2.140.0', start: '2026-02-01T00:00:00Z' })).toEqual(['inconclusive']);
  const offered = (name) =>
    kindsOf(
      log()
        .deviceIs('33000004', '2.9.0')
        .flow('app', 'device-update-last-seen', { latestFirmware: { final: { name } } }),
    );
  expect([offered('2.10.0'), offered('2.9.0')]).toEqual([
    ['inconclusive', 'firmware-outdated'],
    ['inconclusive'],
  ]);
});

describe('two logs', () => {
  const caseOf = (...inputs) => summarize(buildCase(inputs.map((input, i) => sourceOf(input, `log${i}`))));
  const changes = ({ comparison }) =>
    comparison.changes.map(({ status, finding }) => `${status} ${finding.kind}`);

  test('a fault is fixed only if the newer log shows the same thing working', () => {
    const summary = caseOf(healthySync().text, failedSend().text);
    expect(summary.comparison).toMatchObject({
      olderName: 'log1',
      newerName: 'log0',
      unrelated: false,
      versions: [],
    });
    expect(changes(summary)).toEqual([
      'untested inputs-already-spent',
      'fixed service-error',
      'untested device-app-outdated',
    ]);
    expect(quickSummary(summary)).toMatch(/From log1 to log0:\n- Not tried again: .*\n- Fixed: The Stellar/);
  });

  test('what is new, what remains across a rename, and which versions changed', () => {
    const older = log({ version: '2.120.0', start: '2025-08-01T00:00:00Z' })
      .deviceIs('33000004', '2.2.3')
      .appIs('Bitcoin', '2.1.0')
      .thrown('CantOpenDevice')
      .meta([bitcoin]);
    const newer = log()
      .deviceIs('33000004', '2.4.1')
      .appIs('Bitcoin', '2.4.0')
      .thrown('CantOpenDevice')
      .wait(9000)
      .thrown('NotEnoughGas')
      .meta([solana]);
    const summary = caseOf(older, newer);
    expect(changes(summary)).toEqual(['remains cannot-open-device', 'new no-funds-for-fee']);
    expect(summary.comparison.versions.map(Object.values)).toEqual([
      ['Ledger Wallet', '2.120.0', '4.12.0'],
      ['Firmware', '2.2.3', '2.4.1'],
      ['Bitcoin app', '2.1.0', '2.4.0'],
    ]);
    expect(summary.comparison.unrelated).toBe(true);
  });
});
