import { setTimeout as pause } from 'node:timers/promises';
import { describe, expect, test } from 'vitest';
import { appJson, failedSend, healthySync, lostPairing } from '../../scripts/fixtures/stories.ts';
import {
  asUpload,
  button,
  draftOf,
  killWorker,
  NO_FAULT,
  openPanel,
  openPopup,
  PAIRING,
  sendToPage,
  SPENT,
  textOf,
  useChromium,
  verdictOf,
} from '../support/chromium.ts';

const world = useChromium();
const closesItself = (error) => expect(error.message).toMatch(/closed/);

test.each([
  ['picked', (popup) => popup.locator('input[type=file]').setInputFiles(asUpload(failedSend()))],
  ['dropped', (popup) => sendToPage(popup, 'drop', failedSend())],
  ['pasted', (popup) => sendToPage(popup, 'paste', { text: failedSend().text })],
])(
  'a log %s in the popup opens in the side panel, and outlives the popup and the worker',
  async (_, give) => {
    const [page] = world.browser.context.pages();
    const popup = await openPopup(world);
    await give(popup).catch(closesItself);
    const panel = await world.browser.attach('sidepanel.html');
    await verdictOf(panel).toBe(SPENT);
    await expect.poll(() => popup.isClosed()).toBe(true);
    expect(await button(panel, 'Insert summary').count()).toBe(0);

    await killWorker(world, page, panel);
    const [chooser] = await Promise.all([
      panel.waitForEvent('filechooser'),
      button(panel, 'Add a file').click(),
    ]);
    await chooser.setFiles(asUpload(appJson()));
    await textOf(panel.getByRole('region', { name: 'Accounts' })).toMatch(/0\.042 BTC when last saved/);
    await verdictOf(panel).toBe(SPENT);
  },
);

describe('the popup’s file picker', () => {
  const popupsOpen = async () =>
    (await world.browser.worker()).evaluate(
      async () => (await chrome.runtime.getContexts({ contextTypes: ['POPUP'] })).length,
    );

  async function openPicker() {
    const popup = await openPopup(world);
    await Promise.all([popup.waitForEvent('filechooser'), button(popup, 'Choose a file').click()]);
    return popup;
  }

  async function close(popup) {
    await Promise.all([
      popup.waitForEvent('close'),
      popup.evaluate(() => window.close()).catch(closesItself),
    ]);
  }

  test('closed with the popup before a file is handed over, it is reported once', async () => {
    await close(await openPicker());
    const reopened = await world.browser.attach('popup.html');
    await textOf(reopened.getByRole('status')).toMatch(/^No file arrived\..*choose the file there/);
    await close(reopened);
    expect(await (await openPopup(world)).getByRole('status').count()).toBe(0);
  });

  test('cancelled, it leaves nothing to report', async () => {
    const popup = await openPicker();
    await popup.locator('input[type=file]').dispatchEvent('cancel');
    await close(popup);
    // Longer than the worker waits before it opens the popup again.
    await pause(2500);
    expect(await popupsOpen()).toBe(0);
    expect(await (await openPopup(world)).getByRole('status').count()).toBe(0);
  });
});

test('in the panel, each drop is a new case, and a bad one loses nothing', async () => {
  const panel = await openPanel(world);
  await panel.locator('input[type=file]').setInputFiles([asUpload(failedSend()), asUpload(appJson())]);
  await verdictOf(panel).toBe(SPENT);
  await textOf(panel.getByRole('region', { name: 'Files in this case' })).toMatch(/demo\.txt[^]*app\.json/);

  await sendToPage(panel, 'drop', { name: 'note.txt', text: 'hello' });
  await textOf(panel.getByRole('alert')).toMatch(/nothing in it looks like a Ledger log/);
  await verdictOf(panel).toBe(SPENT);

  await sendToPage(panel, 'drop', lostPairing());
  await verdictOf(panel).toContain(PAIRING);
  await textOf(panel.locator('main')).not.toMatch(/app\.json|note\.txt/);

  await sendToPage(panel, 'paste', { text: healthySync().text.slice(0, 2500) });
  await textOf(panel.locator('main')).toMatch(
    /does not show what went wrong[^]*cut off at the end: recovered \d+ whole entries/,
  );
  await button(panel, 'Close case').click();
  await textOf(panel.locator('main')).toMatch(/Drop a log/);
});

test('a file opened outside a ticket joins one only when the agent says so', async () => {
  const panel = await openPanel(world);
  await panel.locator('input[type=file]').setInputFiles(asUpload(healthySync()));
  await verdictOf(panel).toBe(NO_FAULT);
  const page = await world.browser.openTicket(1002);
  await verdictOf(panel).toBe('');
  await button(panel, 'Use with ticket #1002').click();
  await button(panel, 'Insert summary').click();
  await expect.poll(() => draftOf(page, 1002)).toContain(NO_FAULT);
});
