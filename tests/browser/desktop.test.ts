// A real mouse and keyboard. Scripted clicks count as gestures where a user's may not, and cannot reach the browser's own menus.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { hasDesktopTools } from '../../scripts/browsers/locate.ts';
import { failedSend } from '../../scripts/fixtures/stories.ts';
import { OTHER_SITE } from '../../scripts/stand-in/server.ts';
import { attach } from '../../scripts/stand-in/tickets.ts';
import { button, draftOf, SPENT, textOf, useChromium, verdictOf } from '../support/chromium.ts';
import { startDesktop } from '../support/desktop.ts';

/** Longer than a gesture lasts, so that none is left over from the test's own scripts. */
const GESTURE_MS = 5500;

describe.skipIf(!hasDesktopTools())('on a desktop (needs Xvfb, openbox and xdotool)', () => {
  let desktop;
  beforeAll(async () => void (desktop = await startDesktop()));
  afterAll(() => desktop.stop());
  const world = useChromium(() => ({ headless: false, display: desktop.display }));

  async function rightClickLink(path = null) {
    world.standIn.otherFiles = [attach({ ...failedSend(), name: 'log.txt' })];
    const [page] = world.browser.context.pages();
    await page.goto(OTHER_SITE);
    // The item is added on install, which may end after the page has loaded.
    const worker = await world.browser.worker();
    await expect
      .poll(() => worker.evaluate(() => chrome.contextMenus.update('analyze-link', {}).then(() => true)))
      .toBe(true);
    await pause(GESTURE_MS);
    if (path) await page.locator('a').evaluate((link, href) => (link.href = href), path);
    await desktop.opening(() => desktop.click(page.locator('a'), 3));
    // Logside's item is the last but one, above Inspect.
    await desktop.press('Up', 'Up', 'Return');
    return world.browser.attach('sidepanel.html');
  }

  /** The prompt ignores input at first, and starts on Deny. */
  async function answerPrompt(answer) {
    await pause(2000);
    await desktop.press(...(answer === 'allow' ? ['Tab', 'space'] : ['Escape']));
  }

  async function pickWithKeys(path, openPicker) {
    const picker = await desktop.opening(openPicker);
    await pause(GESTURE_MS);
    desktop.xdotool('type', path);
    await pause(2000);
    // The picker ignores Open until it has looked the typed name up.
    for (let tries = 0; tries < 4 && desktop.windows().some((id) => picker.includes(id)); tries++) {
      await desktop.press('alt+o');
      await pause(2000);
    }
  }

  const grantedOrigins = async () =>
    (await world.browser.worker()).evaluate(async () => {
      const {
        host_permissions: required,
        content_scripts: [{ matches }],
      } = chrome.runtime.getManifest();
      return (await chrome.permissions.getAll()).origins.filter(
        (origin) => ![...required, ...matches].includes(origin),
      );
    });

  test('right-click opens the panel and asks for that one site', async () => {
    const panel = await rightClickLink();
    await answerPrompt('allow');
    await verdictOf(panel).toBe(SPENT);
    expect(await grantedOrigins()).toEqual([`${OTHER_SITE}/*`]);
  });

  test('refused, it downloads nothing and offers to ask again', async () => {
    const panel = await rightClickLink();
    await answerPrompt('deny');
    await textOf(panel.getByRole('alert')).toMatch(/no permission to download from files\.example\.test/);
    expect(world.standIn.requests.filter((url) => url.endsWith('log.txt'))).toEqual([]);
    await button(panel, 'Allow files.example.test').click();
    await answerPrompt('allow');
    await verdictOf(panel).toBe(SPENT);
  });

  test('a redirect to a site without permission is named', async () => {
    const panel = await rightClickLink('/moved/log.txt');
    await answerPrompt('allow');
    await textOf(panel.getByRole('alert')).toMatch(/leads on to another site/);
    await button(panel, 'Allow all sites').click();
    await answerPrompt('allow');
    await verdictOf(panel).toBe(SPENT);
  });

  test('a file chosen in the popup’s real picker leads to the panel', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'logside-picker-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    const path = join(folder, 'log.txt');
    writeFileSync(path, failedSend().text);
    // Not attached to: a popup under a debugger does not close as it does for a user.
    const worker = await world.browser.worker();
    await pause(1500);
    await worker.evaluate(() =>
      chrome.runtime.onMessage.addListener(
        ({ type }) => void (globalThis.fileArrived ||= type === 'openFiles'),
      ),
    );
    await worker.evaluate(() => chrome.action.openPopup());
    await pause(2500);
    await pickWithKeys(path, () => desktop.press('Tab', 'Tab', 'Tab', 'Return'));
    const reopened = await world.browser.attach('popup.html');
    // Chromium closes the popup with the picker, and the file may or may not get there first.
    const fileArrived = await worker.evaluate(() => globalThis.fileArrived);
    await textOf(reopened.getByRole('status')).toMatch(
      fileArrived ? /see the result for log\.txt/ : /No file arrived/,
    );
    await button(reopened, 'Open the side panel').focus();
    await desktop.press('Return');
    const panel = await world.browser.attach('sidepanel.html');
    if (!fileArrived) await pickWithKeys(path, () => button(panel, 'Choose a file').click());
    await verdictOf(panel).toBe(SPENT);
  });

  test('with the focus in the panel, the summary still lands after the draft', async () => {
    const page = await world.browser.openTicket(1002);
    await desktop.click(page.locator('[data-ticket-id="1002"] [contenteditable=true]'));
    await desktop.press('H', 'i', 'Home');
    await desktop.click(button(page, /^Analyze/));
    const panel = await world.browser.attach('sidepanel.html');
    await button(panel, 'Insert summary').waitFor();
    // A blank part of the panel, to move the real focus there.
    desktop.xdotool('mousemove', 1050, 870, 'click', 1);
    await button(panel, 'Insert summary').focus();
    await desktop.press('Return');
    await expect.poll(() => draftOf(page, 1002)).toMatch(/^Hi\n\nLogside summary/);
  });
});
