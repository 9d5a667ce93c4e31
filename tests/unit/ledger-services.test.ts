import { describe, expect, test } from 'vitest';
import { createFinding } from '../../core/finding.ts';
import { NO_DEVICE } from '../../core/ledger/device/identify.ts';
import { appsWithCatalogue, serviceFindings, serviceStatus } from '../../core/ledger/services/findings.ts';
import { lookUpServices, SERVICE_PROBES } from '../../core/ledger/services/look-ups.ts';
import { namedChains } from '../../core/ledger/services/named-chains.ts';
import { LookupError } from '../../core/net/http.ts';
import { FAULTS, startFailing, startServices } from '../support/services.ts';
import { ledgerServicesStandIn } from '../support/stand-ins/ledger-services.ts';

const HOUR = 3_600_000;
const START = Date.UTC(2026, 5, 1, 12);

const app = (name, version, state = 'unknown', availableVersion = null) => ({
  name,
  version,
  state,
  availableVersion,
  source: 'manager',
  logIndex: 3,
});

/** Up to date with the stand-in's defaults. */
function summaryWith({ device, environment, ...rest } = {}) {
  return {
    findings: [],
    apps: [app('Bitcoin', '2.4.0')],
    appsComplete: true,
    accounts: [
      { id: 'btc-1', currencyId: 'bitcoin' },
      { id: 'eth-1', currencyId: 'ethereum' },
    ],
    log: { session: { firstTime: START, lastTime: START + HOUR } },
    device: { ...NO_DEVICE, modelId: 'nanoX', firmware: '2.5.1', presence: 'connected', ...device },
    environment: {
      platform: 'desktop',
      brand: 'Ledger Wallet',
      appVersion: '4.10.0',
      userId: 'user-one',
      managerProvider: 1,
      ...environment,
    },
    ...rest,
  };
}

async function check(changes = {}, services = {}, override = () => undefined) {
  const standIn = ledgerServicesStandIn(services);
  const { http, requests } = await startServices((request) => override(request) ?? standIn(request));
  const summary = summaryWith(changes);
  const observations = await lookUpServices(http, summary);
  const status = serviceStatus(observations, summary);
  return {
    observations,
    requests,
    status,
    states: status.map(({ state }) => state),
    findings: serviceFindings(observations, summary),
  };
}

describe('look-ups', () => {
  test('an up-to-date case has no findings, and its observations are plain JSON', async () => {
    const { observations, states, findings } = await check();
    expect(states).toEqual(['current', 'current', 'current', 'current']);
    expect(findings).toEqual([]);
    expect(JSON.parse(JSON.stringify(observations))).toEqual(observations);
  });

  test('requests do not depend on the user', async () => {
    const paths = async (userId) =>
      (await check({ environment: { userId } })).requests.map(({ path }) => path).sort();
    const first = await paths('user-one');
    expect(first.join()).toContain('salt=');
    expect(await paths('user-two')).toEqual(first);
  });

  test.each([
    [{}, 0x33000004],
    [{ modelId: 'nanoS', targetId: 0x31100003 }, 0x31100003],
  ])('takes the file’s target id, or else the model’s: %j', async (device, targetId) => {
    const { requests } = await check({ device });
    expect(requests.flatMap(({ query }) => query.get('target_id') ?? [])).toEqual([
      `${targetId}`,
      `${targetId}`,
    ]);
  });

  test.each([{ modelId: null }, { firmware: null }, { modelId: 'blue' }, { mode: 'mid-update' }])(
    'skips what the file does not show: %j',
    async (device) => {
      const { observations, states, requests } = await check({
        device,
        environment: { platform: 'mobile', appVersion: '3.0.0' },
      });
      expect(observations).toMatchObject({ firmware: null, catalogue: null, desktop: null });
      expect(states).toEqual(['unknown', 'unknown', 'unknown', 'current']);
      expect(new Set(requests.map(({ host }) => host))).toEqual(new Set(['ledger.statuspage.io']));
    },
  );

  test.each(Object.entries(FAULTS))('everything is unknown on %s', async (_, fault) => {
    const { http } = await startFailing(fault);
    const summary = summaryWith({ apps: [app('Bitcoin', '1.0.0', 'outdated')] });
    const observations = await lookUpServices(http, summary);
    expect(serviceStatus(observations, summary)).toMatchObject(
      Object.values(observations).map(({ failure }) => ({ state: 'unknown', detail: failure })),
    );
    expect(serviceFindings(observations, summary)).toEqual([]);
    expect(appsWithCatalogue(observations, summary.apps)).toEqual(summary.apps);
    for (const probe of SERVICE_PROBES) await expect(probe.run(http)).rejects.toThrow(LookupError);
  });

  test.each([
    ['get_latest_firmware', { json: {} }],
    ['get_latest_firmware', { json: { result: 'error', se_firmware_osu_version: null } }],
    ['get_latest_firmware', { status: 404, json: { result: 'null' } }],
    ['firmware_final_versions', { json: { name: '2.0.0' } }],
    ['firmware_final_versions', FAULTS.HTML],
  ])('firmware is unknown when %s answers %j', async (step, answer) => {
    const { states } = await check({ device: { firmware: '2.2.3' } }, {}, ({ path }) =>
      path.includes(step) ? answer : undefined,
    );
    expect(states[0]).toBe('unknown');
  });

  test('firmware that Ledger does not know is not up to date', async () => {
    const { states, status } = await check({ device: { firmware: '9.9.9' } });
    expect(states.slice(0, 2)).toEqual(['unknown', 'unknown']);
    expect(status[0].detail).toContain('404');
  });

  test('nor is firmware for which the log saw an update', async () => {
    expect((await check({ device: { offered: { firmware: '2.6.0', logIndex: 1 } } })).states[0]).toBe(
      'unknown',
    );
  });

  test('cancelling rejects', async () => {
    const { http, abort } = await startServices(() => {
      abort.abort(new Error('closed'));
      return 'hang';
    });
    await expect(lookUpServices(http, summaryWith())).rejects.toThrow('closed');
  });

  test.each(SERVICE_PROBES)('the probe of $label asks its own host', async (probe) => {
    const { http, requests } = await startServices(ledgerServicesStandIn());
    await probe.run(http);
    expect(new Set(requests.map(({ host }) => host))).toEqual(new Set([probe.host.name]));
  });
});

describe('updates', () => {
  test('says what is newer now, with the evidence of the finding that it replaces', async () => {
    const { findings, states } = await check({
      device: { firmware: '2.2.3', presence: 'last-seen' },
      environment: { appVersion: '4.9.0' },
      apps: [app('Bitcoin', '2.4.0'), app('Ethereum', '1.9.0')],
      findings: [createFinding({ kind: 'firmware-outdated', logIndexes: [7] })],
    });
    expect(states).toEqual(['outdated', 'outdated', 'outdated', 'current']);
    expect(findings).toMatchObject([
      {
        kind: 'device-app-outdated',
        severity: 'warning',
        title: 'The Ethereum app on the device is outdated',
      },
      { kind: 'firmware-outdated', title: 'Firmware 2.5.1 is available; the device has 2.2.3', leadIndex: 7 },
      { kind: 'app-version-old', title: 'Ledger Wallet 4.9.0 is out of date; 4.10.0 is available' },
    ]);
    const say = (words) => findings.map(({ causes }) => causes.join().includes(words));
    expect(say('newest now')).toEqual([true, true, true]);
    expect(say('may not be the one in use')).toEqual([true, true, false]);
  });

  test('an app that was current during the log is only a note', async () => {
    const { findings } = await check({ apps: [app('Bitcoin', '2.3.0', 'current')] });
    expect(findings).toMatchObject([{ kind: 'device-app-outdated', severity: 'info' }]);
  });

  test.each([
    [app('Bitcoin', '2.4.0'), 'current', '2.4.0'],
    [app('Bitcoin', '2.3.9', 'current', '2.3.9'), 'outdated', '2.4.0'],
    [app('Bitcoin', '2.4.0', 'outdated', '2.4.0'), 'outdated', '2.4.0'],
    [app('Bitcoin', '2.4.0-rc1'), 'unknown', '2.4.0'],
    [app('Bitcoin', null, 'current'), 'unknown', '2.4.0'],
    [app('Security Key', '1.0.0', 'current'), 'unknown', '1.7.0'],
    [app('Sideloaded', '1.0.0', 'current'), 'unknown', null],
  ])('compares %j with the catalogue', async (installed, state, availableVersion) => {
    const { observations, states } = await check(
      { apps: [installed] },
      { apps: { Bitcoin: '2.4.0', 'Security Key': '1.7.0' } },
    );
    expect(appsWithCatalogue(observations, [installed])).toEqual([{ ...installed, state, availableVersion }]);
    expect(states[1]).toBe(state);
  });

  test('no apps seen is not up to date', async () => {
    expect((await check({ apps: [] })).states[1]).toBe('unknown');
  });
});

describe('incidents', () => {
  const past = (name, from, to) => ({ name, from: START + from * HOUR, to: START + to * HOUR });

  test('keeps those that overlap the log or are open, the customer’s chains first', async () => {
    const incidents = [
      { name: 'Swap is slow', from: START + 9 * HOUR },
      past('Bitcoin, later', 2, 3),
      { ...past('Sync delays', -1, 0.5), components: ['Ethereum (ETH)'] },
      past('Bitcoin, earlier', -3, -1),
    ];
    const { findings, status } = await check({}, { incidents });
    expect(findings).toMatchObject([
      {
        id: 'ledger-incident:incident2',
        severity: 'warning',
        currencyId: 'ethereum',
        accountIds: ['eth-1'],
        helpUrl: null,
      },
      {
        id: 'ledger-incident:incident0',
        severity: 'info',
        currencyId: null,
        accountIds: [],
        customerText: null,
      },
    ]);
    expect(findings[1].causes.join()).toContain('after this log');
    expect(status[3]).toMatchObject({ state: 'incident', detail: '2 incidents open now or during the log' });
  });

  test('warns of a chain whose service failed in the log', async () => {
    const failed = createFinding({ kind: 'service-down', category: 'server', currencyId: 'solana' });
    const { findings } = await check({ findings: [failed] }, { incidents: [past('SOL outage', 0, 1)] });
    expect(findings).toMatchObject([{ severity: 'warning', currencyId: 'solana', accountIds: [] }]);
  });

  test('without a log, only open ones count', async () => {
    const { findings } = await check(
      { log: null },
      { incidents: [{ name: 'Open', from: START }, past('Over', 0, 1)] },
    );
    expect(findings.map(({ title }) => title)).toEqual(['Ledger reports an open incident: Open']);
  });

  test('the page’s words stay one short line, and out of the reply', async () => {
    const name = `Bitcoin\n\u001b[31m visit https://example.test ${'x'.repeat(500)}`;
    const [finding] = (await check({}, { incidents: [{ name, from: START }] })).findings;
    expect(finding.title).toMatch(/^\P{Cc}{1,160}$/u);
    expect(finding.customerText).not.toContain('example.test');
  });

  test('a list that does not reach back to the log is no all-clear', async () => {
    const incidents = Array.from({ length: 50 }, (_, i) => past('Later', 99 - i, 100 - i));
    expect((await check({}, { incidents })).states[3]).toBe('unknown');
  });

  test.each(['summary.json', 'incidents.json'])(
    'without %s there is no all-clear, but the other list counts',
    async (list) => {
      const override = ({ path }) => (path.endsWith(list) ? FAULTS.HTML : undefined);
      expect((await check({}, {}, override)).states[3]).toBe('unknown');
      expect((await check({}, { incidents: [{ name: 'Open', from: START }] }, override)).states[3]).toBe(
        'incident',
      );
    },
  );

  test.each([
    ['Bitcoin Cash (BCH) sync', ['bitcoin_cash']],
    ['Ethereum Classic', ['ethereum_classic']],
    ['Arbitrum (ETH)', ['arbitrum']],
    ['BTC, ETH and Solana sends', ['bitcoin', 'ethereum', 'solana']],
    ['Delays (XRP)', ['ripple']],
    ['Errors near the end of the swap flow', []],
  ])('"%s" names %j', (text, ids) => {
    expect(namedChains(text)).toEqual(ids);
  });
});
