import { afterEach, beforeEach, expect } from 'vitest';
import { ExtensionBrowser } from '../../scripts/browsers/chromium.ts';
import { StandIn } from '../../scripts/stand-in/server.ts';

/** A fresh stand-in and browser for each test. */
export function useChromium(options = () => ({})) {
  const world: { standIn: StandIn; browser: ExtensionBrowser } = {};
  beforeEach(async () => {
    world.standIn = await StandIn.start();
    world.browser = await ExtensionBrowser.launch({ port: world.standIn.port, ...options() });
  });
  afterEach(async () => {
    await world.browser?.close();
    world.standIn?.close();
  });
  return world;
}

export const SPENT = 'The transaction used coins that were already spent';
export const PAIRING = 'The device has lost its Bluetooth pairing';
export const NO_FAULT = 'No fault shows in this log';

export const textOf = (locator) => expect.poll(async () => (await locator.allInnerTexts()).join('\n'));
/** The verdict is drawn first. This finds it once the rest is there too, so that a test can read on at once. */
export const verdictCard = (panel) =>
  panel.locator('body:not(:has([aria-busy=true]))').getByRole('region', { name: 'Verdict' });
export const verdictOf = (panel) => textOf(verdictCard(panel).getByRole('heading'));
export const button = (page, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
export const draftOf = (page, id) => page.evaluate((ticket) => workspace.draftText(ticket), id);
export const asUpload = ({ name, text }) => ({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** Clicks Analyze in a ticket, and returns the ticket's page and the real side panel. */
export async function analyzeInTicket({ browser }, id, name = /^Analyze/) {
  const page = await browser.openTicket(id);
  await button(page, name).first().click();
  return { page, panel: await browser.attach('sidepanel.html') };
}

export async function openPopup({ browser }) {
  await (await browser.worker()).evaluate(() => chrome.action.openPopup());
  const popup = await browser.attach('popup.html');
  await popup.locator('button:enabled', { hasText: 'Open the side panel' }).waitFor();
  return popup;
}

/** The popup closes itself on this click, possibly before the click reports back. */
export async function openPanel(world) {
  const popup = await openPopup(world);
  await button(popup, 'Open the side panel')
    .click()
    .catch((error) => expect(error.message).toMatch(/closed/));
  return world.browser.attach('sidepanel.html');
}

export function sendToPage(page, type, { name, text }) {
  return page.evaluate(
    ([type, name, text]) => {
      const data = new DataTransfer();
      if (name) data.items.add(new File([text], name));
      else data.setData('text/plain', text);
      const init = { bubbles: true, cancelable: true, dataTransfer: data, clipboardData: data };
      document.body.dispatchEvent(
        type === 'drop' ? new DragEvent(type, init) : new ClipboardEvent(type, init),
      );
    },
    [type, name, text],
  );
}

/** Stops the worker as the browser would, and proves it by the new one's answer. */
export async function killWorker({ browser }, page, panel) {
  const ping = () =>
    panel.evaluate(async () => (await chrome.runtime.sendMessage({ type: 'ping', id: 1, timestamp: 1 })).res);
  const before = await ping();
  const session = await browser.context.newCDPSession(page);
  await session.send('ServiceWorker.enable');
  await session.send('ServiceWorker.stopAllWorkers');
  await session.detach();
  await expect.poll(ping).not.toBe(before);
}
