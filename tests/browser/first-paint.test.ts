import { expect, test } from 'vitest';
import { failedSend } from '../../scripts/fixtures/stories.ts';
import { button, SPENT, useChromium, verdictOf } from '../support/chromium.ts';

const world = useChromium();

test('a pointer over the button starts the worker, and downloads nothing', async () => {
  const page = await world.browser.openTicket(1001);
  await button(page, /^Analyze/).waitFor();
  const session = await world.browser.context.newCDPSession(page);
  let status;
  session.on('ServiceWorker.workerVersionUpdated', ({ versions }) => (status = versions[0]?.runningStatus));
  await session.send('ServiceWorker.enable');
  // The page's own news would start it again.
  await expect
    .poll(async () => {
      await session.send('ServiceWorker.stopAllWorkers');
      await page.waitForTimeout(1000);
      return status;
    })
    .toBe('stopped');

  await button(page, /^Analyze/).hover();
  await expect.poll(() => status).toBe('running');
  expect(world.standIn.requests.filter((url) => url.includes('/attachment'))).toEqual([]);
});

test('the verdict is drawn first, and stays in place while the rest follows', async () => {
  const panel = await world.browser.context.newPage();
  await panel.setViewportSize({ width: 360, height: 800 });
  await panel.goto(new URL('sidepanel.html', (await world.browser.worker()).url()).href);
  await panel.evaluate(() => {
    window.drawn = [];
    new MutationObserver(() => {
      const top = document.querySelector('[aria-label=Verdict]')?.getBoundingClientRect().top;
      const isBusy = document.querySelector('[aria-busy=true]') !== null;
      const isWhole = [...document.querySelectorAll('h2')].some(
        ({ textContent }) => textContent === 'Files in this case',
      );
      if (top)
        window.drawn.push({ top, tabs: document.querySelectorAll('[role=tab]').length, isBusy, isWhole });
    }).observe(document.body, { childList: true, subtree: true });
  });
  const { name, text } = failedSend();
  await panel
    .locator('input[type=file]')
    .setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });
  await verdictOf(panel).toBe(SPENT);

  const drawn = await panel.evaluate(() => window.drawn);
  expect([drawn[0].tabs, drawn.at(-1).tabs]).toEqual([0, 9]);
  expect(drawn.filter(({ isBusy, isWhole }) => isBusy === isWhole)).toEqual([]);
  expect(new Set(drawn.map(({ top }) => top)).size).toBe(1);
});
