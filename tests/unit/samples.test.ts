import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { caseJson } from '../../core/reports/case-json.ts';
import { quickSummary } from '../../core/reports/quick-summary.ts';
import { terminalReport } from '../../core/reports/terminal.ts';
import { logOf, summaryOf } from '../support/analyze.ts';
import { hasSamples, readSample, sampleJson } from '../support/samples.ts';

const expected = Object.entries(sampleJson('ledger/expected.json', {}));
const ofKind = (kind) => expected.filter(([, facts]) => facts.kind === kind);
const read = (path) => logOf(readSample(`ledger/${path}`), basename(path));
const tally = (values) =>
  values.reduce((counts, value) => ({ ...counts, [value]: (counts[value] ?? 0) + 1 }), {});

describe.skipIf(!hasSamples)('sample logs', () => {
  test('there are some', () => expect(ofKind('log').length).toBeGreaterThanOrEqual(6));

  test.each(ofKind('log'))('%s gives its facts', (path, facts) => {
    const { entries, fileOrder, session, environment, device, accounts, network, apdu, apps } = read(path);
    const listed = apps.apps.filter((app) => app.source === 'manager');
    expect({
      modelWritten: facts.modelWritten,
      kind: 'log',
      entryCount: entries.length,
      fileOrder,
      truncated: session.truncated,
      firstTime: new Date(session.firstTime).toISOString(),
      lastTime: new Date(session.lastTime).toISOString(),
      platform: environment.platform,
      appVersion: environment.appVersion,
      buildNumber: environment.buildNumber ?? undefined,
      brand: environment.brand,
      deviceModelId: device.modelId,
      firmware: device.firmware,
      // expected.json leaves out My Ledger's listing, which ranks higher and repeats the GetVersion reply.
      deviceSource: { manager: 'getVersion', 'get-version': 'getVersion' }[device.source] ?? device.source,
      accountCount: accounts.accounts.length,
      currencyIds: tally(accounts.accounts.map((account) => account.currencyId)),
      networkRequests: network.counts.httpRequests,
      networkSuccesses: network.counts.httpSuccesses,
      networkFailures: network.counts.httpFailures,
      rtkRequests: network.counts.rtkRequests,
      rtkRejected: network.counts.rtkRejected,
      rtkFailures: network.counts.rtkFailures,
      apduCommands: apdu.exchanges.length,
      apduResponses: apdu.responses,
      statusWords: tally(apdu.exchanges.flatMap((exchange) => exchange.statusWord ?? [])),
      openedApps: Object.fromEntries(apps.opened),
      managerInstalledApps: apps.complete
        ? Object.fromEntries(listed.map((app) => [app.name, app.version]))
        : null,
      managerOutdatedApps: apps.complete
        ? listed.filter((app) => app.state === 'outdated').map((app) => app.name)
        : null,
      syncSuccessEvents: accounts.successEvents,
      syncErrorEvents: accounts.errorEvents,
      errorLevelEntries: entries.filter((entry) => entry.level === 'error').length,
      fiatCurrency: environment.fiatCurrency,
      typeCounts: tally(entries.map((entry) => entry.type || '(none)')),
    }).toEqual(facts);
  });

  test.each([
    ['desktop-2.145.0', ['info no-fault'], []],
    [
      '2022.10.12',
      ['warning service-error', 'warning device-app-outdated', 'info declined-on-device'],
      ['cosmos'],
    ],
    ['2024.03.05', ['critical firmware-update-interrupted', 'info no-sync'], []],
    ['2024.12.05', ['critical firmware-update-interrupted', 'info no-sync'], []],
    [
      '2026.08.21',
      [
        'warning rate-limited',
        'warning device-app-missing',
        'warning service-error',
        'warning device-app-outdated',
        'info required-app-missing',
        'info device-locked',
      ],
      ['ripple'],
    ],
    ['mob-3.111.0', ['warning service-error', 'info swap-declined'], []],
  ])('%s tells its story', (part, findings, failedSyncs) => {
    const log = read(expected.find(([path]) => path.includes(part))[0]);
    expect(
      log.findings.filter((f) => f.standing !== 'routine').map((f) => `${f.severity} ${f.kind}`),
    ).toEqual(findings);
    expect(log.accounts.accounts.filter((a) => a.sync.status === 'failed').map((a) => a.currencyId)).toEqual(
      failedSyncs,
    );
  });

  test('two Ethereum accounts both synced, but neither is given the other’s tokens', () => {
    const { accounts, sharedTokens } = read('logs/desktop-2.145.0-sync.txt').accounts;
    expect(
      accounts.filter((a) => a.currencyId === 'ethereum').map((a) => [a.sync.status, a.operations, a.tokens]),
    ).toEqual([
      ['synced', null, null],
      ['synced', null, null],
    ]);
    expect(sharedTokens[0].tokens.map((token) => token.ticker)).toEqual(['USDC', 'USDT']);
    expect(
      accounts
        .filter((a) => a.operations !== null)
        .map((a) => a.currencyId)
        .sort(),
    ).toEqual(['assethub_polkadot', 'bitcoin', 'cosmos', 'ripple', 'solana', 'ton', 'tron']);
  });
});

describe.skipIf(!hasSamples)('sample app.json files', () => {
  test.each(ofKind('app.json'))('%s gives its accounts and none of its secrets', (path, facts) => {
    const summary = summaryOf(readSample(`ledger/${path}`));
    const balances = {};
    for (const { currencyId, cachedBalance } of summary.accounts)
      balances[currencyId] = String(BigInt(balances[currencyId] ?? 0) + BigInt(cachedBalance));
    expect(balances).toEqual(facts.balanceByCurrency ?? {});
    expect(summary.accountsComplete ? summary.accounts.length : null).toBe(facts.accountCount);
    expect([summary.environment.appVersion, summary.device.modelId, summary.device.firmware]).toEqual([
      facts.appVersion,
      facts.deviceModelId,
      facts.firmware,
    ]);
    expect(
      JSON.stringify([summary, caseJson(summary), quickSummary(summary), terminalReport(summary)]),
    ).not.toMatch(/deadbeef|baadf00d/);
  });
});

describe.skipIf(!hasSamples)('sample cases', () => {
  test.each(sampleJson('ledger-cases/expected.json', [{ file: 'none' }]))(
    '$file: the first finding names the cause',
    ({ file, category, healthy, mustMention }) => {
      const { findings } = logOf(readSample(`ledger-cases/${file}`), file);
      expect(findings[0].category).toBe(category);
      expect(`${findings[0].title} ${findings[0].advice}`).toMatch(new RegExp(mustMention, 'i'));
      expect(findings.filter((finding) => finding.severity !== 'info')).toHaveLength(healthy ? 0 : 1);
    },
  );
});
