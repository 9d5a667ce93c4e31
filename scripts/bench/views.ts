import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { ExtensionBrowser } from '../browsers/chromium.ts';
import { bigLog } from '../fixtures/big-log.ts';
import { StandIn } from '../stand-in/server.ts';

/** What to click or type into, and the text that shows the view has caught up. */
const ACTIONS: readonly (readonly [name: string, selector: string, done: string, typed?: string])[] = [
  ['Open Issues', '[role=tab][id$=Issues]', 'Network or service ·'],
  ['Open Timeline', '[role=tab][id$=Timeline]', 'SyncSession started'],
  ['Filter by type', '[aria-label="Filter by type"] button:nth-child(2)', 'type hides'],
  ['First search', '[aria-label="Search entries"]', 'search hides', 'portfolio'],
  ['Next search', '[aria-label="Search entries"]', 'menuentry_clicked', 'menuentry'],
  ['Open Network', '[role=tab][id$=Network]', 'cryptoAssetsApi/findTokenById'],
  ['Open APDU', '[role=tab][id$=APDU]', 'Get an address'],
  ['Open Raw', '[role=tab][id$=Raw]', 'Entries 0 to'],
];

function untilPainted(page: Page, selector: string, done: string, typed?: string): Promise<number> {
  return page.evaluate(
    async ([target, expected, text]) => {
      const frame = (): Promise<number> => new Promise(requestAnimationFrame);
      const element = document.querySelector<HTMLInputElement>(target);
      const start = performance.now();
      if (!element) throw new Error(`Nothing matches ${target}`);
      element.focus();
      if (text) {
        element.value = text;
        element.dispatchEvent(new Event('input'));
      } else {
        element.dispatchEvent(new MouseEvent('mousedown', { bubbles: true }));
        element.click();
      }
      do {
        if ((await frame()) - start > 30_000) throw new Error(`${target} never showed ${expected}`);
      } while (!document.querySelector('.page:not([inert])')?.textContent.includes(expected));
      await new Promise((resolve) => setTimeout(resolve));
      return performance.now() - start;
    },
    [selector, done, typed] as const,
  );
}

/** Milliseconds from each action to its painted result, in the built extension. Each view is opened for the first time. */
export async function measureViews(entries: number): Promise<Map<string, number>> {
  const folder = mkdtempSync(join(tmpdir(), 'logside-bench-'));
  const standIn = await StandIn.start();
  const browser = await ExtensionBrowser.launch({ port: standIn.port });
  try {
    writeFileSync(join(folder, 'log.txt'), bigLog(entries, 'error-heavy'));
    const page = await browser.context.newPage();
    await page.setViewportSize({ width: 400, height: 850 });
    await page.goto(new URL('sidepanel.html', (await browser.worker()).url()).href);
    await page.locator('input[type=file]').setInputFiles(join(folder, 'log.txt'));
    await page.getByRole('region', { name: 'Verdict' }).waitFor();
    const times = new Map<string, number>();
    for (const [name, selector, done, typed] of ACTIONS) {
      await page.waitForTimeout(1000);
      times.set(name, await untilPainted(page, selector, done, typed));
    }
    return times;
  } finally {
    await browser.close();
    standIn.close();
    rmSync(folder, { recursive: true });
  }
}
