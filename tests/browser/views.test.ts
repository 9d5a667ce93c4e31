import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { bigLog } from '../../scripts/fixtures/big-log.ts';
import { toText } from '../../scripts/fixtures/log-builder.ts';
import { failedSend, healthySync } from '../../scripts/fixtures/stories.ts';
import {
  analyzeInTicket,
  asUpload,
  button,
  killWorker,
  SPENT,
  textOf,
  useChromium,
  verdictOf,
} from '../support/chromium.ts';
import { expectAccessible, goTo, openInTab, view } from '../support/panel.ts';

const world = useChromium();
const LOG_VIEWS = ['Issues', 'Timeline', 'Network', 'APDU', 'Raw'];
const STELLAR = 'The Stellar service answered with a server error (HTTP 503)';

const activeView = (panel) => textOf(panel.getByLabel('Views').getByRole('tab', { selected: true }));
const rows = (panel) => view(panel).getByRole('option');
const rowCount = (panel) => expect.poll(() => rows(panel).count());
const detail = (panel) => view(panel).getByRole('region', { name: 'Detail' });
const status = (panel) => textOf(view(panel).getByRole('status'));

/** The selected row, only if it is wholly in sight. */
const landedOn = (panel) =>
  expect.poll(() =>
    view(panel).evaluate((page) => {
      const row = page.querySelector('[aria-selected=true]');
      const [box, list] = [
        row?.getBoundingClientRect(),
        row?.parentElement.parentElement.getBoundingClientRect(),
      ];
      return box &&
        row.checkVisibility({ visibilityProperty: true }) &&
        box.top >= list.top - 1 &&
        box.bottom <= list.bottom + 1
        ? row.innerText
        : '';
    }),
  );

async function openStory() {
  const { panel } = await analyzeInTicket(world, 1001);
  await verdictOf(panel).toBe(SPENT);
  return panel;
}

describe('cross-links, in the real side panel', () => {
  test('from the overview: verdict, treemap and steps lead to their evidence', async () => {
    const panel = await openStory();
    await button(panel, /^See the evidence/).click();
    await textOf(detail(panel)).toMatch(
      /already spent[^]*Single: once[^]*For the customer[^]*Bitcoin xpub[^]*Send it to the network\s+Stopped here/,
    );
    await expect
      .poll(() =>
        detail(panel).getByRole('region', { name: 'The entries before' }).getByRole('button').count(),
      )
      .toBe(5);

    await goTo(panel, 'Overview');
    const map = panel.getByRole('region', { name: 'Findings' });
    const area = async (title) =>
      Object.values(await map.getByTitle(title).boundingBox())
        .slice(2)
        .reduce((a, b) => a * b);
    expect(await area(SPENT)).toBeGreaterThan(await area(STELLAR));
    expect(await area(STELLAR)).toBeGreaterThan(await area('The device was locked'));
    await button(map, /^Server/).click();
    await textOf(map.locator('.block')).toBe(`Warning\n${STELLAR}`);
    await map.getByTitle(STELLAR).click();
    await textOf(detail(panel).getByRole('heading', { level: 2 })).toBe(STELLAR);
    await detail(panel)
      .getByRole('region', { name: /^Related/ })
      .getByRole('button', { name: /schedule/ })
      .click();
    await landedOn(panel).toMatch(/schedule js:2/);

    await goTo(panel, 'Overview');
    await button(view(panel), 'Approve it on the device').click();
    await landedOn(panel).toMatch(/device-signature-granted/);
  });

  test('a jump lands on its entry whatever hides it, and the entry leads on and back', async () => {
    const panel = await openStory();
    await goTo(panel, 'Timeline');
    await panel.getByLabel('Search entries').fill('no such text');
    await status(panel).toMatch(/0 of 35 entries: search hides 35/);
    await goTo(panel, 'Issues');
    await rows(panel).first().click();
    await button(detail(panel), 'Show in Timeline').click();
    await landedOn(panel).toMatch(/400 post/);
    await status(panel).toMatch(/Filters were cleared/);

    await panel.keyboard.press('Enter');
    await textOf(detail(panel)).toMatch(/Entry 31[^]*"type": "network-error"/);
    await button(detail(panel), 'Show in Raw').click();
    await landedOn(panel).toMatch(/logIndex: 31/);
    await button(view(panel), 'Show in Timeline').click();
    await landedOn(panel).toMatch(/400 post/);
    await panel.keyboard.press('Enter');
    await button(detail(panel), /already spent/).click();
    await activeView(panel).toBe('Issues');
    await button(detail(panel), /^Entry 32/).click();
    await landedOn(panel).toMatch(/LedgerAPI4xx/);
  });

  test('network and APDU rows lead to their finding and their entry', async () => {
    const panel = await openStory();
    await goTo(panel, 'Network');
    await button(view(panel), /^Server 5xx/).click();
    await textOf(rows(panel)).toMatch(
      /^[^\n]*GET · 140 ms\s+503 server error\s+stellar\.coin\.ledger\.com\/accounts$/,
    );
    await button(view(panel), 'Clear filters').click();
    await button(view(panel), /^explorers\.api/).click();
    await rowCount(panel).toBe(1);
    await rows(panel).click();
    await button(detail(panel), 'Show in Timeline').click();
    await landedOn(panel).toMatch(/400 post/);

    await goTo(panel, 'APDU');
    await rowCount(panel).toBe(6);
    await button(view(panel), /^5515/).click();
    await rowCount(panel).toBe(1);
    await rows(panel).click();
    await button(detail(panel), /device was locked/).click();
    await textOf(detail(panel)).toMatch(/Overcome[^]*The device was locked/);
    await goTo(panel, 'APDU');
    await button(detail(panel), 'Show in Timeline').click();
    await landedOn(panel).toMatch(/<= 5515/);
  });

  test('focus on an account filters, dims, links and clears', async () => {
    const panel = await openStory();
    await button(panel.getByRole('region', { name: 'Accounts' }), /^Stellar/).click();
    const blocks = (dimmed) => textOf(panel.locator(`.block${dimmed ? '.dimmed' : ':not(.dimmed)'} .title`));
    await blocks(true).toBe(SPENT);
    await blocks(false).toMatch(/Stellar service[^]*device was locked/);

    await panel.keyboard.press('3');
    await textOf(rows(panel)).toContain(STELLAR);
    await textOf(rows(panel)).not.toContain(SPENT);
    await panel.keyboard.press('5');
    await rowCount(panel).toBe(1);
    await panel.keyboard.press('4');
    await status(panel).toMatch(/3 of 35 entries: account hides 32/);

    const ribbon = panel.getByRole('navigation', { name: 'Account in focus' });
    await button(ribbon, STELLAR).click();
    await textOf(detail(panel).getByRole('heading', { level: 2 })).toBe(STELLAR);
    await button(ribbon, '09:14:00 UTC').click();
    await landedOn(panel).toMatch(/503 get/);
    await button(ribbon, /^Stellar G/).click();
    await activeView(panel).toBe('Accounts');
    await panel.keyboard.press('Escape');
    await expect.poll(() => ribbon.count()).toBe(0);

    await goTo(panel, 'Overview');
    await button(panel, /^See the evidence/).click();
    await button(detail(panel), /^Bitcoin xpub/).click();
    await goTo(panel, 'APDU');
    await rowCount(panel).toBe(2);
  });
});

test('Issues: chips combine and preview, and noise can be shown', async () => {
  const panel = await openStory();
  await goTo(panel, 'Issues');
  await rowCount(panel).toBe(5);
  await button(view(panel), /^Warning/).hover();
  await expect.poll(() => rows(panel).locator('.dimmed').count()).toBe(3);
  await button(view(panel), /^Warning/).click();
  await button(view(panel), /^Critical/).click();
  await rowCount(panel).toBe(3);
  await button(view(panel), /^Device/).click();
  await textOf(rows(panel)).toMatch(/^The Ethereum app on the device is outdated\s+Warning · Device$/);
  await button(view(panel), 'Show all').click();
  await button(view(panel), /^Show routine/).click();
  await rowCount(panel).toBe(6);
  await view(panel).locator('.light.tone-critical').click();
  await textOf(detail(panel).getByRole('heading', { level: 2 })).toBe(SPENT);
});

test('Timeline: chart, legend, groups, search, error keys and bookmarks', async () => {
  const { page, panel } = await analyzeInTicket(world, 1001);
  await goTo(panel, 'Timeline');
  const chart = await view(panel).getByRole('slider').boundingBox();
  await panel.mouse.move(chart.x + 1, chart.y + 20);
  await textOf(panel.getByRole('tooltip')).toMatch(/12 entries, 2 errors[^]*analytics/);
  await panel.mouse.down();
  await panel.mouse.move(chart.x + chart.width * 0.3, chart.y + 20);
  await panel.mouse.up();
  await status(panel).toMatch(/16 of 35 entries: time range hides 19/);
  await button(view(panel), /^apdu/).hover();
  await expect.poll(() => view(panel).locator('[role=slider] path[opacity="1"]').count()).toBe(1);
  await button(view(panel), /^apdu/).click();
  await status(panel).toMatch(/2 of 35 entries: type hides 23, time range hides 19/);
  await button(view(panel), 'Clear filters').click();

  await rows(panel).filter({ hasText: '3 entries' }).first().click();
  await textOf(rows(panel)).toContain('SyncSuccess (Solana)');
  await panel.getByLabel('Search entries').fill('usdc');
  await textOf(rows(panel).locator('mark')).toBe('USDC');
  await button(view(panel), 'Context lines').click();
  await rowCount(panel).toBe(5);
  await button(view(panel), 'Clear filters').click();

  await panel.keyboard.press('n');
  await landedOn(panel).toMatch(/503 get/);
  await panel.keyboard.press('p');
  await landedOn(panel).toMatch(/Confirmation Error/);
  await panel.keyboard.press('b');
  await button(view(panel), 'Bookmarks 1').waitFor();
  await killWorker(world, page, panel);
  await button(view(panel), 'Bookmarks 1').click();
  await textOf(rows(panel)).toMatch(/^[^]{0,80}Confirmation Error$/);
});

test('Raw: levels, matches, and copying a path and a value', async () => {
  const panel = await openInTab(world, asUpload(failedSend()));
  await panel.keyboard.press('7');
  await button(view(panel), '1 level').click();
  await textOf(view(panel).getByRole('treeitem').nth(1)).toBe('logIndex: 0');
  await panel.keyboard.press('/');
  await panel.keyboard.type('availableVersion');
  await status(panel).toBe('Match 1 of 3');
  await panel.keyboard.press('Enter');
  await landedOn(panel).toBe('availableVersion: "1.18.1"');
  await button(view(panel), 'Previous match').click();
  await landedOn(panel).toBe('availableVersion: "2.4.1"');

  await panel.evaluate(() => (navigator.clipboard.writeText = async (text) => void (window.copied = text)));
  await textOf(panel.getByRole('region', { name: 'Selected value' })).toContain('installed[0]');
  await button(view(panel), 'Copy path').click();
  await expect
    .poll(() => panel.evaluate('window.copied'))
    .toBe('[20].data.result.installed[0].availableVersion');
  await button(view(panel), 'Copy value').click();
  await expect.poll(() => panel.evaluate('window.copied')).toBe('2.4.1');
});

test('two logs are compared', async () => {
  const panel = await openInTab(world, [asUpload(failedSend()), asUpload(healthySync())]);
  await textOf(panel.getByRole('region', { name: 'Between the two logs' })).toMatch(
    /Not tried again\s+The transaction used[^]*Fixed\s+The Stellar service/,
  );
});

test('at 150,000 entries every list is a few rows, and a jump to the far end lands', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'logside-big-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'log.txt'), bigLog(150_000, 'error-heavy'));
  const panel = await openInTab(world, join(folder, 'log.txt'));
  for (const name of LOG_VIEWS) {
    await goTo(panel, name);
    const items = view(panel).locator('.item[role]');
    await items.first().waitFor();
    expect(await items.count()).toBeLessThan(50);
  }
  await goTo(panel, 'Issues');
  await rows(panel).filter({ hasText: 'server error' }).click();
  await button(detail(panel), 'Show the last').click();
  await landedOn(panel).toMatch(/Error/);
  await panel.keyboard.press('Enter');
  await textOf(detail(panel).getByRole('heading')).toMatch(/^Entry 149\d{3}$/);
  await button(detail(panel), 'Show in Raw').click();
  await landedOn(panel).toMatch(/logIndex: 1[45]\d{4}/);
  await goTo(panel, 'APDU');
  await view(panel).getByRole('listbox').press('End');
  await landedOn(panel).toMatch(/Ethereum/);
});

test('a list too long for one element reaches its last row, fills a tall window and keeps its place', async () => {
  const entries = Array.from({ length: 800_000 }, (_, i) => `{"type":"${'ab'[i % 2]}","message":"m${i}"}`);
  const text = `[${JSON.stringify(JSON.parse(healthySync().text).find(({ message }) => message === 'exportLogsMeta'))},${entries.join()}]`;
  const panel = await openInTab(world, asUpload({ name: 'log.txt', text }));
  await goTo(panel, 'Timeline');
  await rows(panel).first().waitFor();
  await view(panel).getByRole('listbox').press('End');
  await landedOn(panel).toMatch(/m799999$/);
  await panel.keyboard.press('PageUp');
  await landedOn(panel).toMatch(/m799989$/);

  await panel.setViewportSize({ width: 400, height: 3600 });
  await goTo(panel, 'Raw');
  await expect.poll(() => view(panel).getByRole('treeitem').count()).toBeGreaterThan(135);
  await goTo(panel, 'Timeline');
  await landedOn(panel).toMatch(/m799989$/);
});

test('malformed and missing fields break no view', async () => {
  const odd = [null, 7, [], { a: { b: [] } }, '', '<b>x</b>'];
  const entries = JSON.parse(failedSend().text).map((entry, i) => ({
    ...entry,
    [['timestamp', 'type', 'message', 'data', 'level'][i % 5]]: odd[i % 6],
  }));
  const panel = await openInTab(
    world,
    asUpload({
      name: 'odd.txt',
      text: toText([...entries, {}, { type: 'network-error' }, { type: 'apdu', message: '=> e0d8' }]),
    }),
    1200,
  );
  for (const name of LOG_VIEWS) {
    await goTo(panel, name);
    const items = view(panel).locator('.item[role]');
    await items.first().waitFor();
    for (let i = 0; i < Math.min(6, await items.count()); i++) await items.nth(i).click();
    expect(await view(panel).innerText()).not.toMatch(/undefined|NaN|\[object|could not be loaded/);
  }
});

test.each([
  ['light', 240],
  ['dark', 400],
  ['light', 1200],
])('every view is accessible in %s, and fits %i px', async (colorScheme, width) => {
  const panel = await openInTab(world, asUpload(failedSend()), width);
  await panel.emulateMedia({ colorScheme });
  const check = (name) => expectAccessible(panel, name);
  await panel.evaluate(() =>
    document.querySelectorAll('details').forEach((details) => (details.open = true)),
  );
  await check('Overview');
  for (const name of LOG_VIEWS) {
    await goTo(panel, name);
    const first = view(panel).locator('.item[role]').first();
    await first.waitFor();
    await check(name);
    await first.click();
    await view(panel).locator('.detail h2, .chosen').first().waitFor();
    await check(`${name}, detail`);
  }
});
