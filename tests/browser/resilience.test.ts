/** One browser goes through all of this, so that the last test can search what it left on disk. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { ExtensionBrowser } from '../../scripts/browsers/chromium.ts';
import { bigLog } from '../../scripts/fixtures/big-log.ts';
import { DRAINED, drainedAppJson } from '../../scripts/fixtures/drained-wallet.ts';
import { manyAccounts } from '../../scripts/fixtures/many-accounts.ts';
import { FAKE_SYNC_KEY, appJson, failedSend } from '../../scripts/fixtures/stories.ts';
import { ZENDESK } from '../../scripts/stand-in/api.ts';
import { StandIn } from '../../scripts/stand-in/server.ts';
import { attach } from '../../scripts/stand-in/tickets.ts';
import { allServices, FIRST_BITCOIN_ADDRESS } from '../support/all-services.ts';
import {
  analyzeInTicket,
  button,
  killWorker,
  NO_FAULT,
  PAIRING,
  sendToPage,
  SPENT,
  textOf,
  verdictOf,
} from '../support/chromium.ts';
import { heapOf } from '../support/heap.ts';
import { goTo, view } from '../support/panel.ts';
import { serviceHandler } from '../support/service-handler.ts';

const world = {};
const answer = await allServices();
const seen = [];
let override = () => undefined;
let page, panel, extensionId;

beforeAll(async () => {
  world.standIn = await StandIn.start();
  world.standIn.services = serviceHandler((request) => override(request) ?? answer(request), seen);
  world.browser = await ExtensionBrowser.launch({ port: world.standIn.port });
  extensionId = new URL((await world.browser.worker()).url()).host;
  ({ page, panel } = await analyzeInTicket(world, 1001));
  await panel.getByRole('heading', { name: SPENT }).first().waitFor();
});

afterAll(async () => {
  await world.browser?.close();
  world.standIn?.close();
});

const downloads = () => world.standIn.requests.filter((url) => url.includes('zdusercontent')).length;
const onChain = () => view(panel).getByRole('region', { name: 'On chain', exact: true });

async function openTicketWith(...files) {
  const id = 2000 + world.standIn.tickets.length;
  world.standIn.tickets.push({
    id,
    subject: 'Test',
    channel: 'internal',
    comments: [{ text: 'Log', files }],
  });
  await page.goto(`${ZENDESK}/agent/tickets/${id}`);
  await textOf(panel.getByRole('heading', { level: 1 })).toBe(`Ticket #${id}`);
}

const analyze = (ticketPage = page) =>
  button(ticketPage, /^Analyze/)
    .first()
    .click();

/** Does what the switches on the browser's own Extensions page do. */
async function onExtensionsPage(method, argument) {
  const settings = await world.browser.context.newPage();
  await settings.goto('chrome://extensions');
  await settings.evaluate(
    ([method, argument]) => chrome.developerPrivate[method](argument),
    [method, argument],
  );
  await settings.close();
  await page.bringToFront();
}

test('the worker, killed during an analysis, starts it again', async () => {
  await openTicketWith({ name: 'big.txt', body: bigLog(2000) });
  const worker = await world.browser.worker();
  // Holds the worker in the middle of its work, until it is killed.
  await worker.evaluate(() => {
    const { parse } = JSON;
    JSON.parse = (text, reviver) => {
      if (!text.includes('featureFlag7Enabled')) return parse(text, reviver);
      console.log('analysing');
      for (;;);
    };
  });
  const before = downloads();
  await Promise.all([worker.waitForEvent('console', (message) => message.text() === 'analysing'), analyze()]);
  const session = await world.browser.context.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.detach();
  await verdictOf(panel).toBe(NO_FAULT);
  expect(downloads() - before).toBe(2);
});

test('offline during a download, it says so, and a retry reads the file', async () => {
  await openTicketWith(attach(failedSend(), { serve: 'stall' }));
  await analyze();
  await textOf(panel.locator('main')).toMatch(/Downloading: \d+ KB of/);
  world.standIn.setOffline(true);
  await textOf(panel.getByRole('alert')).toContain('The connection dropped');
  await button(panel, 'Try again').click();
  await textOf(panel.getByRole('alert')).toContain('could not be reached');
  await verdictOf(panel).toBe('');
  world.standIn.setOffline(false);
  await button(panel, 'Try again').click();
  await verdictOf(panel).toBe(SPENT);
});

test('two windows keep to their own tickets', async () => {
  await page.goto(`${ZENDESK}/agent/tickets/1001`);
  const [other] = await Promise.all([
    world.browser.context.waitForEvent('page'),
    panel.evaluate((url) => chrome.windows.create({ url }), `${ZENDESK}/agent/tickets/1002`),
  ]);
  await analyze(other);
  const panels = async () =>
    (await world.browser.attach('sidepanel.html'))
      .context()
      .pages()
      .filter((open) => open.url().endsWith('/sidepanel.html'));
  let both;
  await expect.poll(async () => (both = await panels())).toHaveLength(2);
  const windowOf = (each) => each.evaluate(async () => (await chrome.windows.getCurrent()).id);
  const second = both[(await windowOf(both[0])) === (await windowOf(panel)) ? 1 : 0];
  await verdictOf(second).toContain(PAIRING);
  await verdictOf(panel).toBe(SPENT);

  await button(second, 'Insert summary').click();
  await expect.poll(() => other.evaluate(() => workspace.draftText(1002))).toContain(PAIRING);
  expect(await page.evaluate(() => workspace.draftText(1001) + workspace.draftText(1002))).toBe('');
  await other.close();
  await verdictOf(panel).toBe(SPENT);
});

test('with its site access revoked it asks for it, and works again once it is back', async () => {
  await openTicketWith(attach(failedSend(), { serve: 'stall' }));
  await analyze();
  await textOf(panel.locator('main')).toMatch(/Downloading: \d+ KB of/);
  await onExtensionsPage('updateExtensionConfiguration', { extensionId, hostAccess: 'ON_CLICK' });
  await button(panel, 'Allow Zendesk').waitFor();
  await expect.poll(() => button(page, /^Analyze/).count()).toBe(0);
  await button(panel, /^Cancel/).click();

  await onExtensionsPage('updateExtensionConfiguration', { extensionId, hostAccess: 'ON_ALL_SITES' });
  await analyze();
  await verdictOf(panel).toBe(SPENT);
  expect(await button(panel, 'Allow Zendesk').count()).toBe(0);
});

test('50 cases, opened and closed, leave no memory behind', async () => {
  await openTicketWith();
  const files = [{ name: 'log.txt', text: bigLog(400) }, drainedAppJson()];
  async function heapsAfter(cases) {
    for (let i = 0; i < cases; i++) {
      // Dropped, since Playwright keeps hold of every file input that it fills.
      await sendToPage(panel, 'drop', files[i % 2]);
      await panel.getByRole('region', { name: 'Verdict' }).waitFor();
      await button(panel, 'Close case').dispatchEvent('click');
      await button(panel, 'Close case').waitFor({ state: 'detached' });
    }
    return [await heapOf(world.browser, '/background.js'), await heapOf(world.browser, '/sidepanel.html')];
  }
  // The first ones load and compile code.
  const before = await heapsAfter(15);
  const after = await heapsAfter(35);
  expect(after[0] - before[0], 'the worker').toBeLessThan(750_000);
  expect(after[1] - before[1], 'the panel').toBeLessThan(750_000);
});

test('offline during look-ups nothing reads as empty, and killed during them it finishes', async () => {
  await openTicketWith(attach(manyAccounts()));
  await analyze();
  override = () => 'hang';
  await button(panel, 'Automatically').click();
  await expect.poll(() => seen.some(({ host }) => host.includes('koios'))).toBe(true);
  world.standIn.setOffline(true);
  await button(view(panel), 'Check again').waitFor({ timeout: 60_000 });
  await textOf(onChain()).toMatch(/Not known\s+Leaves out 9 of 9 accounts/);

  world.standIn.setOffline(false);
  seen.length = 0;
  await button(view(panel), 'Check again').click();
  await expect.poll(() => seen.some(({ host }) => host.includes('koios'))).toBe(true);
  override = () => undefined;
  await killWorker(world, page, panel);
  await onChain().getByText('At least $11,630.50').waitFor({ timeout: 60_000 });
});

test('updated under an open ticket, it has one working button for each file', async () => {
  await openTicketWith(attach(failedSend()), attach(appJson()));
  const buttons = page.locator('.logside-analyze:visible');
  await expect.poll(() => buttons.count()).toBe(2);
  const old = await buttons.first().elementHandle();
  await onExtensionsPage('updateProfileConfiguration', { inDeveloperMode: true });
  await onExtensionsPage('reload', extensionId);
  await expect.poll(() => old.evaluate((element) => element.isConnected)).toBe(false);
  await textOf(buttons).toBe('Analyze\nAnalyze');

  await analyze();
  panel = await world.browser.attach('sidepanel.html');
  await verdictOf(panel).toBe(SPENT);
  await buttons.last().click();
  await goTo(panel, 'Customer View');
  await textOf(buttons).toBe('Analyze\nAnalyze');
});

test('afterwards the profile on disk holds no customer text', async () => {
  const customerText = ['featureFlag7Enabled', 'd3a0d3a0d3a0', 'xpubDemo', 'For staking'];
  const keys = [FIRST_BITCOIN_ADDRESS, FAKE_SYNC_KEY, DRAINED.owner];
  await world.browser.quit();
  const files = readdirSync(world.browser.profile, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ parentPath, name }) => join(parentPath, name))
    .map((path) => ({ path, bytes: readFileSync(path) }));
  const holding = (text) =>
    files
      .filter(({ bytes }) => bytes.includes(text) || bytes.includes(text, 0, 'utf16le'))
      .map(({ path }) => `${text} in ${path}`);
  // A setting is saved, so the search can find what is there.
  expect(holding('liveMode')).not.toEqual([]);
  expect([...customerText, ...keys].flatMap(holding)).toEqual([]);
});
