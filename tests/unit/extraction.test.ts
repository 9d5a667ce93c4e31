import { describe, expect, test } from 'vitest';
import { formatAmount, parseAmount } from '../../core/chains/amounts.ts';
import { readFileName } from '../../core/ledger/log/file-name.ts';
import { gradeOf } from '../../core/ledger/log/quality.ts';
import { noSyncWarning } from '../../core/reports/status-lines.ts';
import { ACCOUNTS, hex, LogBuilder, USER_ID } from '../../scripts/fixtures/log-builder.ts';
import { healthySync, lostPairing } from '../../scripts/fixtures/stories.ts';
import { logOf, summaryOf } from '../support/analyze.ts';

const { ethereum, secondEthereum, polygon, bitcoin, solana } = ACCOUNTS;
const log = (options) => new LogBuilder(options);

describe('environment', () => {
  test('comes from the newest meta entry', () => {
    const entries = [
      ...log({ version: '2.100.0' }).meta([bitcoin]).desktop(),
      ...log().wait(999).meta([solana]).desktop(),
    ];
    const { environment, accounts } = logOf(entries);
    expect(environment).toMatchObject({
      appVersion: '4.12.0',
      brand: 'Ledger Wallet',
      platform: 'desktop',
      os: 'Windows',
      userId: USER_ID,
    });
    expect(accounts.accounts.map((account) => account.id)).toEqual([solana]);
  });

  test.each([
    ['2.131.9', 'Ledger Live'],
    ['2.132.0', 'Ledger Wallet'],
    ['4.0.0', 'Ledger Wallet'],
  ])('desktop %s is %s, in the advice too', (version, brand) => {
    const { environment, findings } = logOf(
      log({ version }).analytics('page Portfolio').thrown('CantOpenDevice'),
    );
    expect(environment).toMatchObject({ brand, os: 'Windows 11 (build 26100)' });
    expect(findings[0].title).toBe(`${brand} could not connect to the device`);
  });

  test.each([
    ['ledgerwallet-mob-3.111.0-(2)-2026-04-03-logs.txt', 'Ledger Wallet', '3.111.0', '2', 'iOS'],
    ['ledger-live-mob-3.50.1-(1)-2024-09-01-logs', 'Ledger Live', '3.50.1', '1', 'iOS'],
    [
      'ledger-live-mob-3.50.1-(arm64-v8a 36176)-2024-09-01-logs.txt',
      'Ledger Live',
      '3.50.1',
      '36176',
      'Android',
    ],
    ['ledgerwallet-mob-4.1.0-( 123)-2026-06-01-logs (1).txt', 'Ledger Wallet', '4.1.0', '123', 'Android'],
    ['ledgerwallet-mob-4.1.0-_x86_64_7_-2026-06-01-logs.txt', 'Ledger Wallet', '4.1.0', '7', 'Android'],
    ['a.zip/ledgerwallet-mob-4.1.0-_2_-2026-06-01-logs.txt', 'Ledger Wallet', '4.1.0', '2', null],
    ['ledgerwallet-mob-4.1.0-%282%29-2026-06-01-logs.txt', 'Ledger Wallet', '4.1.0', '2', 'iOS'],
  ])('%s', (name, brand, version, buildNumber, os) => {
    expect(readFileName(name)).toEqual({ brand, mobile: true, version, buildNumber, os });
  });

  test('a renamed mobile log claims no version or brand, and has every scheduled account', () => {
    const { environment, accounts } = logOf(lostPairing().text, 'log.txt');
    expect(environment).toMatchObject({ platform: 'mobile', appVersion: null, brand: null, os: null });
    expect([accounts.accounts.map((account) => account.id), accounts.complete]).toEqual([
      [ethereum, bitcoin],
      false,
    ]);
  });
});

describe('device', () => {
  const remembered = { modelId: 'nanoS', deviceVersion: '2.1.0' };
  const listing = (version) => ({
    result: { deviceModelId: 'nanoX', deviceInfo: { version }, installed: [] },
  });

  test.each([
    ['31100004', 'nanoS'],
    ['33000004', 'nanoX'],
    ['33100004', 'nanoSP'],
    ['33200004', 'stax'],
    ['33300004', 'europa'],
    ['33400004', 'apex'],
    ['31010004', 'blue'],
    ['33500004', null],
  ])('target %s is %s, whatever analytics remember', (target, modelId) => {
    expect(
      logOf(log().deviceIs(target, '1.2.3').analytics('page Portfolio', remembered)).device,
    ).toMatchObject({ modelId, firmware: '1.2.3', presence: 'connected' });
  });

  test('analytics and catalogue requests show only what was last seen', () => {
    expect(logOf(log().analytics('page Portfolio', { modelId: 'flex' })).device).toMatchObject({
      modelId: 'europa',
      presence: 'last-seen',
      answered: false,
    });
    const request =
      'get https://manager.api.live.ledger.com/api/v2/apps/by-target?target_id=855638020&firmware_version_name=2.4.1';
    expect(logOf(log().log('network', request).analytics('page Portfolio', remembered)).device).toMatchObject(
      { modelId: 'nanoX', firmware: '2.4.1', presence: 'last-seen' },
    );
  });

  test('a firmware line borrows a model only from a sighting with that firmware', () => {
    const modelWith = (firmware) =>
      logOf(log().analytics('page Portfolio', remembered).log('hw', `deviceInfo: se@${firmware} mcu@1.12`))
        .device.modelId;
    expect([modelWith('2.1.0'), modelWith('2.4.1')]).toEqual(['nanoS', null]);
  });

  test('a later answer overrules My Ledger only when it differs', () => {
    const after = (firmware) =>
      logOf(log().flow('manager', 'result', listing('2.2.3')).deviceIs('33000004', firmware)).device;
    expect([after('2.2.3'), after('2.4.1')]).toMatchObject([
      { source: 'manager' },
      { source: 'get-version', firmware: '2.4.1' },
    ]);
  });

  test('a bootloader’s own version is not the firmware', () => {
    const { device, findings } = logOf(
      log().apdu('e001000000', `0501000304${hex('1.16')}04f4d8aa4305${hex('2.2.3')}04330000049000`),
    );
    expect(device).toMatchObject({ modelId: 'nanoX', firmware: '2.2.3', mode: 'bootloader' });
    expect(findings[0].kind).toBe('device-left-updating');
  });

  test('replies are decoded by their command, not by their look', () => {
    const { device, apps } = logOf(
      log()
        .appIs('Tron')
        .apdu('e001000000', `3300000405${hex('9.9.9')}009000`)
        .apdu('e002000000', `0103${hex('XRP')}05${hex('1.0.0')}9000`),
    );
    expect([device.firmware, [...apps.opened.keys()]]).toEqual([null, ['Tron']]);
  });

  test('an install counts only once the device has accepted all of it', () => {
    const install = (last) =>
      logOf(
        log()
          .log('hw', 'Install app', { appName: 'XRP' })
          .log('socket', 'Socket in: bulk', { apduCount: 2 })
          .apdu('e000000000', '9000')
          .apdu('e000000000', last),
      );
    expect(
      [install('9000'), install('5103'), install(undefined)].map(({ apps, flows }) => [
        apps.apps.length,
        flows[0].outcome,
      ]),
    ).toEqual([
      [1, 'completed'],
      [0, 'stopped'],
      [0, null],
    ]);
  });

  test('another device does not inherit the first one’s apps', () => {
    const result = {
      deviceModelId: 'nanoX',
      deviceInfo: { version: '2.2.3' },
      installed: [{ name: 'Ethereum', version: '1.9.0', updated: false }],
    };
    const { device, apps } = logOf(log().flow('manager', 'result', { result }).deviceIs('33200004', '1.8.1'));
    expect([device.modelId, apps.apps, apps.complete]).toEqual(['stax', [], false]);
  });

  test('two unknown firmwares are not the same one', () => {
    expect(
      logOf(
        log()
          .analytics('page Portfolio', { modelId: 'nanoS' })
          .log('hw', 'deviceInfo: se@1.16 mcu@1.12 (bootloader)'),
      ).device.modelId,
    ).toBeNull();
  });

  test('a signature shows that a device answered, with no traffic logged', () => {
    expect(logOf(log().flow('transaction', 'device-signature-granted')).device.answered).toBe(true);
  });

  test('a listing that the device refused is no empty device', () => {
    expect(
      logOf(log().flow('manager', 'result', { result: { installed: [], installedAvailable: false } })).apps
        .complete,
    ).toBe(false);
  });
});

test('APDUs: intents, echoes, frames and orphan replies do not count', () => {
  const kit = 'live-dmk-logger';
  const { apdu } = logOf(
    log()
      .log(kit, '[exchange] <= 6e00')
      .log(kit, '[will send APDU] ~...> b001000000')
      .log(kit, '[exchange] => b001000000')
      .log('hid-frame', '=> 0101050000')
      .log(kit, '[exchange] <= 5515')
      .log(kit, '[exchange] => e001000000')
      .log(kit, '[exchange] <= 5515', { data: { type: 'apdu-exchange', apdu: 'b001000000' } }),
  );
  expect(apdu.exchanges.map((exchange) => exchange.statusWord)).toEqual(['5515', null]);
});

describe('sync results', () => {
  const results = (builder) => logOf(builder).accounts.accounts.map((account) => account.sync.status);
  const pair = { accountsCountForCurrency: 2 };

  test('an event goes to the one account that fits it', () => {
    const tokens = [{ tokenId: 'polygon/erc20/usdc', tokenTicker: 'USDC' }];
    expect(
      logOf(log().synced('Polygon', '', { tokens }).meta([ethereum, polygon])).accounts.accounts,
    ).toMatchObject([
      { sync: { status: 'unknown' }, tokens: null, operations: null },
      { sync: { status: 'synced', basis: 'own-event' }, tokens: [{ ticker: 'USDC' }], operations: 14 },
    ]);
  });

  test('two alike accounts need an event each', () => {
    const twice = (path) =>
      log()
        .synced('Ethereum', '', pair)
        .synced('Ethereum', '', { ...pair, ...path })
        .meta([ethereum, secondEthereum]);
    expect(results(twice({}))).toEqual(['unknown', 'unknown']);
    expect(results(twice({ freshAddressPath: "44'/60'/1'/0/0" }))).toEqual(['synced', 'synced']);
  });

  test('an account that the log does not list may be the one meant', () => {
    expect(results(log().log('bridge', `schedule ${ethereum}`).synced('Ethereum', '', pair))).toEqual([
      'unknown',
    ]);
  });

  test('"finished" proves nothing, but a count of failures can', () => {
    const round = () => log().startSync([ethereum, bitcoin, solana]).synced('Ethereum');
    expect(results(round().log('bridge', 'SyncSession finished reason=initial'))).toEqual([
      'synced',
      'unknown',
      'unknown',
    ]);
    expect(results(round().endSync(0))).toEqual(['synced', 'synced', 'synced']);
    expect(results(round().endSync(1))).toEqual(['synced', 'unknown', 'unknown']);
    expect(results(round().endSync(2))).toEqual(['synced', 'failed', 'failed']);
    expect(results(round().endSync(2).synced('Solana', 'solanaSub'))).toEqual(['synced', 'failed', 'synced']);
  });

  test('a later failure undoes an earlier success', () => {
    const url = `https://explorers.api.live.ledger.com/blockchain/v4/eth/address/${ethereum.split(':')[3]}/txs`;
    const synced = () => log().startSync([ethereum, bitcoin]).synced('Ethereum').endSync(0).wait(300_000);
    expect(results(synced().httpError(503, url).thrown('LedgerAPI5xx', 'API HTTP 503', { url }))).toEqual([
      'failed',
      'synced',
    ]);
    expect(results(synced().httpError(503, url))).toEqual(['unknown', 'synced']);
    expect(results(synced().endSync(2))).toEqual(['unknown', 'unknown']);
  });

  test('a list with an unreadable id, or an app.json with no list, is not the whole list', () => {
    expect(summaryOf(log().meta([ethereum, 'js:2:bit coin'])).accountsComplete).toBe(false);
    expect(summaryOf('{"data":{"settings":{"counterValue":"USD"}}}').accountsComplete).toBe(false);
  });

  test('the warning is there whenever a result is missing', () => {
    expect(noSyncWarning(summaryOf(healthySync().text))).toBeNull();
    expect(noSyncWarning(summaryOf(log().meta([])))).toMatch(/names no accounts.*does not mean/);
    expect(noSyncWarning(summaryOf(log().meta([bitcoin])))).toMatch(
      /no sync result for any account.*does not mean/,
    );
    expect(noSyncWarning(summaryOf(log().synced('Ethereum').meta([bitcoin, ethereum])))).toMatch(
      /for 1 of 2 accounts/,
    );
  });

  test('an id’s key is shown as an address only where it is one', () => {
    const ids = [
      ethereum,
      bitcoin,
      `js:2:ton:${'ab'.repeat(32)}:ton`,
      `mock:1:ethereum:0x${'ab'.repeat(20)}:`,
      'js:2:newcoin:abc:',
      `${ethereum}+ethereum%2Ferc20%2Fdai`,
    ];
    expect(summaryOf(log().meta(ids)).accounts.map((a) => [a.currencyName, a.address])).toEqual([
      ['Ethereum', ethereum.split(':')[3]],
      ['Bitcoin', null],
      ['Gram (TON)', null],
      ['Ethereum', null],
      ['newcoin', null],
    ]);
  });
});

test('network calls are paired, and an epoch is no duration', () => {
  const url = 'https://node.example.test/a';
  const { calls, counts } = logOf(
    log()
      .log('network', `get ${url}`)
      .log('network', `get ${url}`)
      .log('network-success', `200 get ${url} (80ms)`)
      .log('network-error', `✖📡  HTTP 502 GET ${url} – Bad Gateway – failed after 90ms`)
      .log('network-error', `500 post ${url} (1783329240000ms): boom`)
      .log('network', url, { method: 'POST' })
      .rtk('api/a', 'pending')
      .rtk('api/a', 'rejected', { error: { name: 'ConditionError' } }),
  ).network;
  expect(calls.map((c) => [c.requestIndex, c.replyIndex, c.outcome, c.status, c.durationMs])).toEqual([
    [0, 2, 'ok', 200, 80],
    [1, 3, 'failed', 502, 90],
    [null, 4, 'failed', 500, null],
    [5, null, 'unanswered', null, null],
    [6, 7, 'skipped', null, 20],
  ]);
  expect(counts).toMatchObject({ httpFailures: 2, rtkFailures: 0 });
});

test('activity: a swap’s signing is no send, and browsing rates is no swap', () => {
  const activities = (builder) =>
    summaryOf(builder).log.activities.map(({ kind, outcome }) => `${kind} ${outcome}`);
  const sign = (builder) =>
    builder.flow('transaction', 'signed').log('transaction-summary', '✔️ broadcasted! optimistic operation');
  expect(activities(sign(log()))).toEqual(['send completed']);
  expect(
    activities(sign(log().log('actions-completeExchange-event', '{"type":"complete-exchange-requested"}'))),
  ).toEqual(['swap completed']);
  expect(
    activities(
      log()
        .log('network', 'get https://swap.ledger.com/v5/rate')
        .analytics('track WalletAPI Load', { walletAPI: 'Swap' }),
    ),
  ).toEqual([]);
  expect(
    activities(log().log('ble-verbose', 'Listening for devices').log('hw', 'firmwareUpdate-prepare')),
  ).toEqual(['device-scan null', 'firmware-update null']);
});

describe('quality', () => {
  test('grades', () => {
    expect([100, 85, 84, 65, 64, 40, 39, 0].map(gradeOf)).toEqual([
      'Excellent',
      'Excellent',
      'Good',
      'Good',
      'Fair',
      'Fair',
      'Poor',
      'Poor',
    ]);
  });

  test('falls with what is missing', () => {
    const { text } = healthySync();
    const [whole, cut, scrap] = [text, text.slice(0, text.indexOf('"logIndex": 5')), 'CantOpenDevice'].map(
      (input) => logOf(input).quality,
    );
    expect([whole.score, whole.parts.map((part) => part.points)]).toEqual([100, [25, 25, 25, 25]]);
    expect([cut.grade, scrap.grade]).toEqual(['Fair', 'Poor']);
  });

  test('mobile is not marked down for what it cannot hold', () => {
    const builder = log();
    for (let i = 0; i < 12; i++) builder.wait(1000).log('bridge', `schedule ${ethereum}`);
    expect(logOf(builder.mobile()).quality.score).toBe(100);
    expect(logOf(builder.desktop()).quality.score).toBe(63);
  });
});

test('amounts stay exact', () => {
  expect(['0', '1250000000000000001', '1.5e+21', '1.5', 'x', 7].map(parseAmount)).toEqual([
    0n,
    1250000000000000001n,
    1500000000000000000000n,
    null,
    null,
    null,
  ]);
  expect([
    formatAmount(1250000000000000001n, 'ethereum'),
    formatAmount(0n, 'bitcoin'),
    formatAmount(1n, 'newcoin'),
  ]).toEqual(['1.250000000000000001 ETH', '0 BTC', null]);
});
