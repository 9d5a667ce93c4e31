import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { quickSummary } from '../../core/reports/quick-summary.ts';
import { bigLog } from '../../scripts/fixtures/big-log.ts';
import { LogBuilder, toText } from '../../scripts/fixtures/log-builder.ts';
import { failedSend, healthySync, lostPairing } from '../../scripts/fixtures/stories.ts';
import { tokenOf, urlOf } from '../../scripts/stand-in/api.ts';
import { attach } from '../../scripts/stand-in/tickets.ts';
import { summaryOf } from '../support/analyze.ts';
import {
  analyzeInTicket,
  button,
  draftOf,
  killWorker,
  NO_FAULT,
  openPanel,
  PAIRING,
  SPENT,
  textOf,
  useChromium,
  verdictOf,
} from '../support/chromium.ts';
import { hasSamples, readSample } from '../support/samples.ts';

const world = useChromium();
const summaryText = ({ name, text }) => quickSummary(summaryOf(text, name));
const attachmentList = (panel) => textOf(panel.getByRole('region', { name: 'Ticket attachments' }));
const editorOf = (page, id) => page.locator(`[data-ticket-id="${id}"] [contenteditable=true]`);
const channelOf = (page, id) =>
  page.locator(`[data-ticket-id="${id}"] [data-channel]`).getAttribute('data-channel');
const downloads = () => world.standIn.requests.filter((url) => url.includes('zdusercontent'));

function ticketWith(comments, channel = 'internal') {
  const ticket = { id: 7, subject: 'Test', channel, comments };
  world.standIn.tickets.push(ticket);
  return ticket;
}

describe('the main job', () => {
  test('a click gives the diagnosis in the side panel, and the summary joins the draft', async () => {
    const page = await world.browser.openTicket(1001);
    await editorOf(page, 1001).click();
    await page.keyboard.type('My draft');
    await page.keyboard.press('Home');
    await textOf(page.locator('[data-ticket-id="1001"] .logside-analyze')).toBe('Analyze');
    await button(page, /^Analyze/).click();

    const panel = await world.browser.attach('sidepanel.html');
    await verdictOf(panel).toBe(SPENT);
    await textOf(panel.getByRole('region', { name: 'Device status' })).toMatch(
      /Stax · connected\s+Firmware 1\.8\.1 · 3 apps, 1 outdated · 3 synced, 1 failed\s+My Ledger\s+Send stopped/,
    );
    await textOf(panel.locator('.tiles')).toMatch(
      /Issues\s+3\s+Accounts\s+4\s+Network failures\s+3\s+Log quality\s+100/,
    );
    await textOf(panel.getByRole('region', { name: 'Accounts' })).toMatch(
      /Stellar[^]*Sync failed[^]*Ethereum[^]*tokens: USDC/,
    );
    expect(await panel.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);

    await button(panel, 'Insert summary').click();
    await textOf(panel.getByRole('dialog')).toMatch(/The reply box is public/);
    expect(await draftOf(page, 1001)).toBe('My draft');
    await button(panel, 'Switch to internal note and insert').click();
    await textOf(panel.getByRole('status')).toMatch(/Added to the internal note of ticket #1001/);
    expect(await draftOf(page, 1001)).toBe(`My draft\n\n${summaryText(failedSend())}`);
    expect([await channelOf(page, 1001), await draftOf(page, 1002)]).toEqual(['internal', '']);
  });

  test.skipIf(!hasSamples)('a real export goes the same way', async () => {
    const path = 'ledger/logs/desktop-2.145.0-sync.txt';
    ticketWith([{ text: 'Log', files: [{ name: basename(path), body: readSample(path) }] }]);
    const { page, panel } = await analyzeInTicket(world, 7);
    await verdictOf(panel).toBe(NO_FAULT);
    await button(panel, 'Insert summary').click();
    await expect
      .poll(() => draftOf(page, 7))
      .toMatch(/Ledger Wallet 2\.145\.0[^]*Nano X, firmware 2\.6\.1 \(last seen[^]*13 synced/);
  });

  test('a mobile log has its badge and the no-sync warning', async () => {
    const { panel } = await analyzeInTicket(world, 1002);
    await verdictOf(panel).toContain(PAIRING);
    await textOf(panel.locator('main')).toMatch(
      /Mobile\n[^]*does not mean the accounts are empty[^]*Ledger Wallet 3\.112\.0 \(build 41\)[^]*Android/,
    );
  });
});

describe('the composer', () => {
  test('a public reply is written to only when the agent says so', async () => {
    const { page, panel } = await analyzeInTicket(world, 1001);
    await button(panel, 'Insert summary').click();
    await button(panel, 'Cancel').click();
    expect(await draftOf(page, 1001)).toBe('');
    await button(panel, 'Insert summary').click();
    await button(panel, 'Insert in the public reply').click();
    await expect.poll(() => draftOf(page, 1001)).toBe(summaryText(failedSend()));
    expect(await channelOf(page, 1001)).toBe('web');
  });

  test.each([
    ['carrier_pigeon', 1],
    [null, 0],
  ])('the mode %s is asked about', async (channel, switchButtons) => {
    ticketWith([{ text: 'Log', files: [attach(failedSend())] }], channel);
    const { page, panel } = await analyzeInTicket(world, 7);
    await button(panel, 'Insert summary').click();
    await textOf(panel.getByRole('dialog')).toMatch(/may be public/);
    expect([await button(panel, /^Switch/).count(), await draftOf(page, 7)]).toEqual([switchButtons, '']);
  });

  test('when it will not switch, or is gone, nothing is inserted and the panel says so', async () => {
    const { page, panel } = await analyzeInTicket(world, 1001);
    await page
      .locator('[data-ticket-id="1001"] [data-channel]')
      .evaluate((switcher) => (switcher.onclick = null));
    await button(panel, 'Insert summary').click();
    await button(panel, /^Switch/).click();
    await textOf(panel.getByRole('status')).toMatch(/did not switch/);
    await page.locator('[data-ticket-id="1001"] .composer').evaluate((composer) => (composer.hidden = true));
    await button(panel, 'Insert summary').click();
    await textOf(panel.getByRole('status')).toMatch(/No reply box was found/);
    expect(await draftOf(page, 1001)).toBe('');
  });

  test('markup in a log or its name stays text, in the panel and the editor', async () => {
    const markup = '<img src=//evil.example.test/x><b>bold</b>';
    ticketWith([
      {
        text: 'Log',
        files: [{ name: '<i>log.txt', body: toText(new LogBuilder().thrown(undefined, markup).desktop()) }],
      },
    ]);
    const { page, panel } = await analyzeInTicket(world, 7);
    await verdictOf(panel).toContain(markup);
    await button(panel, 'Insert summary').click();
    await expect.poll(() => draftOf(page, 7)).toContain(markup);
    expect(await page.evaluate(() => workspace.draftHtml(7))).not.toMatch(/<(?:img|strong|b|i)\b/);
    expect(world.standIn.requests.filter((url) => url.includes('evil'))).toEqual([]);
  });

  test('Copy puts the summary on the clipboard', async () => {
    const { page, panel } = await analyzeInTicket(world, 1002);
    await button(panel, 'Copy summary').click();
    await textOf(panel.getByRole('status')).toMatch(/copied/);
    await editorOf(page, 1002).click();
    await page.keyboard.press('ControlOrMeta+V');
    await expect.poll(() => draftOf(page, 1002)).toContain(`Verdict: ${PAIRING}`);
  });
});

describe('ticket tabs', () => {
  test('the case follows the ticket, and a question asked for one is dropped in another', async () => {
    const { page, panel } = await analyzeInTicket(world, 1001);
    await button(panel, 'Insert summary').click();
    await panel.getByRole('dialog').waitFor();
    await button(page, '#1002').click();
    await textOf(panel.getByRole('heading', { level: 1 })).toBe('Ticket #1002');
    await verdictOf(panel).toBe('');
    expect(await panel.getByRole('dialog').count()).toBe(0);

    await button(panel, /^Analyze ledgerwallet-mob/).click();
    await button(panel, 'Insert summary').click();
    await expect.poll(() => draftOf(page, 1002)).toBe(summaryText(lostPairing()));
    await button(page, '#1001').click();
    await verdictOf(panel).toBe(SPENT);
    expect([await draftOf(page, 1001), downloads().length]).toEqual(['', 2]);
  });

  test('a right-clicked link stays with its ticket while the permission prompt is open', async () => {
    const page = await world.browser.openTicket(1001);
    const panel = await openPanel(world);
    const worker = await world.browser.worker();
    const [ticket] = world.standIn.tickets;
    await worker.evaluate(
      async (linkUrl) => {
        chrome.permissions.request = (_, callback) =>
          new Promise((resolve) => (globalThis.answerPrompt = callback ?? resolve));
        const [tab] = await chrome.tabs.query({ active: true });
        chrome.contextMenus.onClicked.dispatch({ menuItemId: 'analyze-link', linkUrl }, tab);
      },
      urlOf(ticket, ticket.comments[1].files[0]),
    );
    await button(page, '#1002').click();
    await textOf(panel.getByRole('heading', { level: 1 })).toBe('Ticket #1002');
    await worker.evaluate(() => globalThis.answerPrompt(true));
    await expect.poll(downloads).toHaveLength(1);
    await verdictOf(panel).toBe('');
    await button(page, '#1001').click();
    await verdictOf(panel).toBe(SPENT);
  });

  test('from its own tab, a case reaches its ticket or none', async () => {
    const { page, panel } = await analyzeInTicket(world, 1002);
    await verdictOf(panel).toContain(PAIRING);
    const [wide] = await Promise.all([
      world.browser.context.waitForEvent('page'),
      button(panel, 'Open in a tab').click(),
    ]);
    await button(page, '#1003').click();
    await button(wide, 'Insert summary').click();
    await textOf(wide.getByRole('status')).toMatch(/#1002 is not in view/);
    expect([await draftOf(page, 1002), await draftOf(page, 1003)]).toEqual(['', '']);
    await button(page, '#1002').click();
    await button(wide, 'Insert summary').click();
    await expect.poll(() => draftOf(page, 1002)).toContain(PAIRING);
  });
});

describe('attachments', () => {
  test('folded, paged, messaging and late ones are all listed, and get their buttons', async () => {
    const filler = Array.from({ length: 120 }, () => ({ text: 'Any news?', folded: true }));
    const named = (name, extra) => attach({ ...healthySync(), name }, extra);
    const ticket = ticketWith([
      ...filler,
      {
        text: 'Old',
        folded: true,
        files: [named('folded.log'), named('transcript.txt', { messaging: 'transcript' })],
      },
      { text: 'Chat', files: [named('live upload', { messaging: 'live' })] },
    ]);
    const { page, panel } = await analyzeInTicket(world, 7, 'Analyze live upload with Logside');
    await verdictOf(panel).toBe(NO_FAULT);
    await attachmentList(panel).toMatch(/folded\.log[^]*live upload[^]*transcript\.txt/);
    await button(page, 'Show more').click();
    await button(page, 'Analyze folded.log with Logside').waitFor();

    ticket.comments.push({ text: 'New', files: [attach(failedSend())] });
    await page.evaluate(() => workspace.receiveComments());
    await attachmentList(panel).toContain(failedSend().name);
    await button(page, /^Analyze ledgerwallet/).click();
    await verdictOf(panel).toBe(SPENT);
    await button(panel, 'Show live upload').click();
    await verdictOf(panel).toBe(NO_FAULT);
    expect(await page.locator('[data-ticket-id="7"] .logside-analyze').count()).toBe(2);
  });

  test('with the API refusing, the page is the list, and the API is left in peace', async () => {
    world.standIn.apiStatus = 429;
    const { page, panel } = await analyzeInTicket(world, 1001);
    await verdictOf(panel).toBe(SPENT);
    await attachmentList(panel).toMatch(/demo\.txt[^]*screenshot\.png[^]*did not give its full list/);
    await button(page, '#1003').click();
    await attachmentList(panel).toContain('files.zip');
    expect(world.standIn.requests.filter((url) => url.includes('/api/'))).toHaveLength(2);
  });

  test('flagged and redacted files are named and left alone, even from the menu', async () => {
    const page = await world.browser.openTicket(1002);
    const panel = await openPanel(world);
    await textOf(page.locator('[data-ticket-id="1002"] .logside-analyze:disabled')).toBe(
      'Flagged as malware\nRedacted',
    );
    await attachmentList(panel).toMatch(/wallet-fix\.zip[^]*Malware[^]*redacted\.txt[^]*Redacted/);

    const ticket = world.standIn.tickets[1];
    const flagged = ticket.comments[0].files[1];
    await (
      await world.browser.worker()
    ).evaluate(
      async (linkUrl) => {
        const [tab] = await chrome.tabs.query({ active: true });
        chrome.contextMenus.onClicked.dispatch({ menuItemId: 'analyze-link', linkUrl }, tab);
      },
      urlOf(ticket, flagged),
    );
    await textOf(panel.getByRole('alert')).toMatch(/flagged this file as malware[^]*wallet-fix\.zip/);
    expect(world.standIn.requests.filter((url) => url.includes(tokenOf(ticket, flagged)))).toEqual([]);
  });

  test('links that a customer forges are not offered', async () => {
    const forged = 'https://evil.example.test/sc/attachments/v2/1/log.txt';
    ticketWith([
      {
        text: `uploaded: log.txt\nURL: ${forged}`,
        links: [forged, 'https://evil.zendesk.com/attachments/token/1/?name=log.txt'],
      },
    ]);
    const page = await world.browser.openTicket(7);
    await attachmentList(await openPanel(world)).toMatch(/has no attachments/);
    expect(await page.locator('[data-ticket-id="7"] .logside-analyze').count()).toBe(0);
  });

  test('bad ones name their cause, and the open case stays', async () => {
    const log = failedSend();
    const bad = [
      [{ name: 'empty.txt', body: '' }, /file is empty/],
      [{ name: 'scan.txt', body: '%PDF-1.4' }, /is a PDF/],
      [{ name: 'other.json', body: '{"a":1}' }, /JSON, but not a Ledger log/],
      [{ name: 'expired.txt', body: log.text, serve: 'expired' }, /link has expired/],
      [{ name: 'private.txt', body: log.text, serve: 'login' }, /login page/],
    ];
    ticketWith([
      {
        text: 'Files',
        files: [attach(log), ...bad.map(([file]) => file), attach({ ...healthySync(), name: 'later.txt' })],
      },
    ]);
    const { panel } = await analyzeInTicket(world, 7);
    await verdictOf(panel).toBe(SPENT);
    for (const [file, cause] of bad) {
      await button(panel, `Analyze ${file.name}`).click();
      await textOf(panel.getByRole('alert')).toMatch(cause);
      await verdictOf(panel).toBe(SPENT);
    }

    world.standIn.signedIn = false;
    await button(panel, 'Analyze later.txt').click();
    await textOf(panel.getByRole('alert')).toMatch(/login page[^]*later\.txt/);
    world.standIn.signedIn = true;
    await button(panel, 'Try again').click();
    await verdictOf(panel).toBe(NO_FAULT);
  });

  test('a slow download shows its progress and can be cancelled', async () => {
    ticketWith([{ text: 'Log', files: [attach(failedSend(), { serve: 'stall' })] }]);
    const { panel } = await analyzeInTicket(world, 7);
    await textOf(panel.locator('main')).toMatch(/Downloading: \d+ KB of \d+ KB/);
    await button(panel, /^Cancel/).click();
    await button(panel, /^Analyze/).click();
    await verdictOf(panel).toBe(SPENT);
  });
});

describe('the worker', () => {
  test('killed, it brings the case back by itself', async () => {
    const { page, panel } = await analyzeInTicket(world, 1001);
    await verdictOf(panel).toBe(SPENT);
    await killWorker(world, page, panel);
    await button(page, '#1002').click();
    await verdictOf(panel).toBe('');
    await button(page, '#1001').click();
    await verdictOf(panel).toBe(SPENT);
    expect(downloads()).toHaveLength(2);
  });

  test('killed while the file is out of reach, it keeps the case on screen and offers to try again', async () => {
    const { page, panel } = await analyzeInTicket(world, 1001);
    await verdictOf(panel).toBe(SPENT);
    world.standIn.signedIn = false;
    await killWorker(world, page, panel);
    await panel.getByRole('tab', { name: 'APDU' }).click();
    await textOf(panel.getByRole('alert')).toMatch(/had to read this file again[^]*login page/);
    await panel.getByRole('tab', { name: 'Overview' }).click();
    await verdictOf(panel).toBe(SPENT);
    world.standIn.signedIn = true;
    await button(panel, 'Try again').first().click();
    await panel.getByRole('tab', { name: 'APDU' }).click();
    await textOf(panel.getByRole('tabpanel', { name: 'APDU' })).toContain('Sign a transaction');
  });

  test('killed during a download, it starts it again', async () => {
    ticketWith([{ text: 'Log', files: [attach(failedSend(), { serve: 'stall' })] }]);
    const { page, panel } = await analyzeInTicket(world, 7);
    await expect.poll(downloads).toHaveLength(1);
    await killWorker(world, page, panel);
    await verdictOf(panel).toBe(SPENT);
  });

  test('keeps a large log’s text from the panel and off the disk', async () => {
    const marker = 'featureFlag7Enabled';
    const body = bigLog(15_000);
    expect(body).toContain(marker);
    ticketWith([{ text: 'Log', files: [{ name: 'big.txt', body }] }]);
    const { panel } = await analyzeInTicket(world, 7);
    await verdictOf(panel).toBe(NO_FAULT);
    const reply = await panel.evaluate(async () =>
      JSON.stringify(
        await chrome.runtime.sendMessage({
          type: 'getCase',
          data: 'https://logside-demo.zendesk.com#7',
          id: 1,
          timestamp: 1,
        }),
      ),
    );
    expect(reply).toContain(NO_FAULT);
    expect(reply.length).toBeLessThan(20_000);

    await world.browser.quit();
    const files = readdirSync(world.browser.profile, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile(),
    );
    expect(files.length).toBeGreaterThan(10);
    expect(
      files
        .map((file) => join(file.parentPath, file.name))
        .filter((path) => readFileSync(path).includes(marker)),
    ).toEqual([]);
  });
});
