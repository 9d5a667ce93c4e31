/** From the agent's action to the painted verdict, in the built extension. Each round has a new browser. */
import type { Page } from 'playwright';
import {
  browserFloor,
  peakMemory,
  SETTLE_MS,
  verdictPaintedAt,
  withSession,
  type Session,
} from './session.ts';
import type { Round } from './timing.ts';
import { traceTasks } from './tracing.ts';

/** An assumption: from reaching a button to letting go of it. */
const POINTER_RESTS_MS = 300;

/** A shared machine changes speed within seconds, so the floor is taken on both sides of the work. */
async function floorAround(session: Session, before: number): Promise<number> {
  return (before + (await browserFloor(session))) / 2;
}

function timeOfNext(page: Page, type: 'change' | 'click'): Promise<number> {
  return page.evaluate(
    (name) =>
      new Promise<number>((resolve) =>
        addEventListener(name, ({ timeStamp }) => resolve(performance.timeOrigin + timeStamp), true),
      ),
    type,
  );
}

/** `memory` is how much the peak of the extension's process grew. */
export function fileToVerdict(log: Uint8Array): Promise<Round & { memory: number }> {
  return withSession(log, async (session) => {
    const panel = await session.openPanel();
    const { pid } = await traceTasks(panel, () => Promise.resolve());
    const floorBefore = await browserFloor(session);
    await panel.bringToFront();
    await panel.waitForTimeout(SETTLE_MS);
    const before = peakMemory(pid);
    const [chosen, painted] = [timeOfNext(panel, 'change'), verdictPaintedAt(panel)];
    await panel.locator('input[type=file]').setInputFiles(session.path);
    const milliseconds = (await painted) - (await chosen);
    const memory = peakMemory(pid) - before;
    return { floor: await floorAround(session, floorBefore), milliseconds, memory };
  });
}

/** It includes the download over loopback TLS, the worker's start and the real side panel's. A pointer over the button starts the worker early, and a key does not. */
export function clickToVerdict(log: Uint8Array, by: 'keyboard' | 'mouse'): Promise<Round> {
  return withSession(log, async (session) => {
    const { browser, standIn } = session;
    standIn.tickets = [
      {
        id: 1,
        subject: 'Benchmark',
        channel: 'web',
        comments: [{ text: 'My log.', files: [{ name: 'log.txt', body: log }] }],
      },
    ];
    const page = await browser.openTicket(1);
    const analyze = page.getByRole('button', { name: /^Analyze/ });
    await analyze.waitFor();
    const floorBefore = await browserFloor(session);
    const control = await browser.context.newCDPSession(page);
    await control.send('ServiceWorker.enable');
    await control.send('ServiceWorker.stopAllWorkers');
    await page.bringToFront();
    await page.waitForTimeout(SETTLE_MS);
    const clicked = timeOfNext(page, 'click');
    if (by === 'mouse') {
      await analyze.hover();
      await page.waitForTimeout(POINTER_RESTS_MS);
      await page.mouse.down();
      await page.mouse.up();
    } else await analyze.press('Enter');
    // Attaching takes processor time, so it waits until the work is over.
    await page.waitForTimeout(3 * SETTLE_MS);
    const painted = await verdictPaintedAt(await browser.attach('sidepanel.html'));
    return { floor: await floorAround(session, floorBefore), milliseconds: painted - (await clicked) };
  });
}
