import { basename } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { quickSummary } from '../../core/reports/quick-summary.ts';
import { FAILING_GPU } from '../../scripts/fixtures/bug-report.ts';
import { failedSend, healthySync } from '../../scripts/fixtures/stories.ts';
import { StandIn } from '../../scripts/stand-in/server.ts';
import { FIRST_BITCOIN_ADDRESS, serveAll } from '../support/all-services.ts';
import { summaryOf } from '../support/analyze.ts';
import { draftOf, NO_FAULT, PAIRING, SPENT } from '../support/chromium.ts';
import { launchFirefox } from '../support/firefox.ts';
import { hasSamples, readSample } from '../support/samples.ts';

const SIDEBAR = 'sidepanel.html';
const POPUP = 'popup.html';
let standIn;
let firefox;

beforeEach(async () => {
  standIn = await StandIn.start();
  firefox = await launchFirefox(standIn.port);
});
afterEach(async () => {
  await firefox?.browser.close();
  standIn.close();
});

const textIn = (view) => expect.poll(() => firefox.inView(view, (document) => document.body.innerText));
const analyze = (page, id) => page.locator(`[data-ticket-id="${id}"] .logside-analyze:enabled`).click();

/** A popup may close before it can answer, so the click comes after the button is seen. */
async function press(view, label) {
  const find = (document, label, click) => {
    const found = [...document.querySelectorAll('button:enabled:not([inert] *)')].find(
      (button) => (button.innerText.trim() || button.title) === label,
    );
    if (click) found.click();
    return Boolean(found);
  };
  await expect.poll(() => firefox.inView(view, find, label, false)).toBe(true);
  await firefox.inView(view, find, label, true);
}

const pressKey = (key) =>
  firefox.inView(
    SIDEBAR,
    (document, key) =>
      void document.body.dispatchEvent(
        new document.defaultView.KeyboardEvent('keydown', { key, bubbles: true }),
      ),
    key,
  );

async function allowPrompt(words) {
  const allow = (source) => {
    const prompt = document.getElementById('addon-webext-permissions-notification');
    const asked =
      globalThis.PopupNotifications.panel.state === 'open' &&
      new RegExp(source, 'i').test(prompt.textContent);
    if (asked) prompt.button.click();
    return asked;
  };
  await expect.poll(() => firefox.inWindow(allow, words.source)).toBe(true);
}

async function openInSidebar(id) {
  const page = await firefox.openTicket(id);
  await analyze(page, id);
  await press(POPUP, 'Open the sidebar');
  return page;
}

test('a click leads through the popup to the real sidebar, and the summary joins the draft', async () => {
  const page = await firefox.openTicket(1001);
  await page.locator('[data-ticket-id="1001"] [contenteditable=true]').click();
  await page.keyboard.type('My draft');
  await analyze(page, 1001);
  await textIn(POPUP).toMatch(
    /Open the sidebar to see the result for ledgerwallet-logs[^]*Choose a file in the sidebar/,
  );
  await press(POPUP, 'Open the sidebar');
  await textIn(SIDEBAR).toContain(SPENT);

  await press(SIDEBAR, 'Insert summary');
  await press(SIDEBAR, 'Switch to internal note and insert');
  await textIn(SIDEBAR).toMatch(/Added to the internal note/);
  const { name, text } = failedSend();
  expect(await draftOf(page, 1001)).toBe(`My draft\n\n${quickSummary(summaryOf(text, name))}`);

  await page.locator('[data-entity-id="1002"]').click();
  await textIn(SIDEBAR).toMatch(/Ticket #1002[^]*wallet-fix\.zip[^]*Malware/);
  await analyze(page, 1002);
  await textIn(SIDEBAR).toContain(PAIRING);
  expect(await firefox.inView(POPUP, () => 'open')).toBeNull();
});

test.skipIf(!hasSamples)('a real export is diagnosed and inserted', async () => {
  const path = 'ledger/logs/desktop-2.145.0-sync.txt';
  standIn.tickets = [
    {
      id: 7,
      subject: 'Test',
      channel: 'internal',
      comments: [{ text: 'Log', files: [{ name: basename(path), body: readSample(path) }] }],
    },
  ];
  const page = await openInSidebar(7);
  await press(SIDEBAR, 'Insert summary');
  await expect.poll(() => draftOf(page, 7)).toMatch(/No fault shows[^]*Ledger Wallet 2\.145\.0[^]*13 synced/);
});

test('the panel page in a tab shows a zip’s case and inserts it', async () => {
  const page = await firefox.openTicket(1003);
  await analyze(page, 1003);
  await press(POPUP, 'Open in a tab');
  const tab = 'sidepanel.html?case=https%3A%2F%2Flogside-demo.zendesk.com%231003';
  await textIn(tab).toMatch(/No fault shows[^]*0\.042 BTC/);
  await press(tab, 'Insert summary');
  await press(tab, 'Insert in the public reply');
  await expect.poll(() => draftOf(page, 1003)).toContain(`Verdict: ${NO_FAULT}`);
});

test('pasted text opens in the sidebar, and comes back after the background is stopped', async () => {
  const page = await openInSidebar(1002);
  await textIn(SIDEBAR).toContain(PAIRING);
  await firefox.inWindow((text) => {
    const { Cc, Ci } = globalThis;
    Cc['@mozilla.org/widget/clipboardhelper;1'].getService(Ci.nsIClipboardHelper).copyString(text);
  }, healthySync().text);
  await firefox.inView(SIDEBAR, (document) => document.defaultView.docShell.doCommand('cmd_paste'));
  await textIn(SIDEBAR).toContain(NO_FAULT);

  const stopped = await firefox.inWindow(async (id) => {
    const { extension } = globalThis.WebExtensionPolicy.getByID(id);
    await extension.terminateBackground({ disableResetIdleForTest: true });
    return extension.backgroundState;
  }, firefox.id);
  expect(stopped).toBe('stopped');
  await page.locator('[data-entity-id="1001"]').click();
  await textIn(SIDEBAR).toContain('Ticket #1001');
  await page.locator('[data-entity-id="1002"]').click();
  await textIn(SIDEBAR).toMatch(/No fault shows[^]*ledgerwallet-mob[^]*Pasted text/);
});

test('the views work in the sidebar', async () => {
  await openInSidebar(1001);
  await press(SIDEBAR, 'See the evidence (3 entries)');
  await textIn(SIDEBAR).toMatch(/Stopped here[^]*The entries before[^]*device-signature-granted/);
  await press(SIDEBAR, 'Show in Timeline');
  await expect
    .poll(() =>
      firefox.inView(
        SIDEBAR,
        (document) => document.querySelector('[aria-label=Entries] [aria-selected=true]').innerText,
      ),
    )
    .toMatch(/400 post/);

  const scrolled = () =>
    firefox.inView(SIDEBAR, (document) => document.querySelector('[aria-label=Entries]').scrollTop);
  const before = await scrolled();
  expect(before).toBeGreaterThan(0);
  for (const [key, shown] of [
    ['7', /Entries in time order/],
    ['4', /times in UTC/],
  ]) {
    await pressKey(key);
    await textIn(SIDEBAR).toMatch(shown);
  }
  expect(await scrolled()).toBe(before);
});

test('a server’s file is turned on, read, and has its parts note inserted', async () => {
  const page = await openInSidebar(1006);
  await press(SIDEBAR, 'Turn on and read it');
  await textIn(SIDEBAR).toMatch(/Xid 48/);
  await press(SIDEBAR, 'Insert parts note');
  await expect.poll(() => draftOf(page, 1006)).toContain(FAILING_GPU.serial);
  await pressKey('3');
  await expect
    .poll(() => firefox.inView(SIDEBAR, (document) => document.querySelector('.page:not([inert])').innerText))
    .toMatch(new RegExp(`^(?![^]*Xid)[^]*EX0001[^]*${FAILING_GPU.serial}`));
});

test('look-ups ask for Firefox’s own consent, and the worker derives Bitcoin addresses', async () => {
  const requests = [];
  standIn.services = await serveAll({ requests });
  await openInSidebar(1004);
  await textIn(SIDEBAR).toContain('Nothing has been sent yet');
  await press(SIDEBAR, 'Automatically');
  await allowPrompt(/financial/i);
  await textIn(SIDEBAR).toContain('0.05 BTC on chain');
  expect(requests.map(({ path }) => path).join()).toContain(FIRST_BITCOIN_ADDRESS);
  expect(
    requests
      .filter(({ host }) => host.endsWith('.ledger.com'))
      .map(({ headers }) => headers.cookie ?? headers.referer)
      .filter(Boolean),
  ).toEqual([]);
});

test('right-click asks for the site, and opens the sidebar', async () => {
  standIn.otherFiles = [{ name: 'log.txt', body: failedSend().text }];
  const [page] = await firefox.browser.pages();
  await page.goto('https://files.example.test/');
  await page.locator('a').click({ button: 'right' });
  const chooseMenuItem = () => {
    const menu = document.getElementById('contentAreaContextMenu');
    const item = menu.state === 'open' && menu.querySelector('[label="Analyze Ledger log"]');
    if (item) menu.activateItem(item);
    return Boolean(item);
  };
  await expect.poll(() => firefox.inWindow(chooseMenuItem)).toBe(true);
  await allowPrompt(/files\.example\.test/);
  await textIn(SIDEBAR).toContain(SPENT);
});
