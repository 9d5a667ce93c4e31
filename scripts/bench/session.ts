/** A fresh browser with the built extension, and one generated log at hand. */
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Page } from 'playwright';
import { ExtensionBrowser } from '../browsers/chromium.ts';
import { StandIn } from '../stand-in/server.ts';

export interface Session {
  browser: ExtensionBrowser;
  standIn: StandIn;
  /** The log, on disk. */
  path: string;
  openPanel(): Promise<Page>;
}

/** Start-up work of the browser's own would otherwise be timed too. */
export const SETTLE_MS = 1000;

export async function withSession<Result>(
  log: Uint8Array,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'logside-bench-'));
  const path = join(folder, 'log.txt');
  writeFileSync(path, log);
  const standIn = await StandIn.start();
  const browser = await ExtensionBrowser.launch({ port: standIn.port });
  const panelUrl = new URL('sidepanel.html', (await browser.worker()).url()).href;
  // Chromium hands over the policy only once its own start-up work is done.
  await (await browser.worker()).evaluate('chrome.storage.managed.get(null)');
  async function openPanel(): Promise<Page> {
    const page = await browser.context.newPage();
    await page.setViewportSize({ width: 400, height: 850 });
    await page.goto(panelUrl);
    await page.waitForTimeout(SETTLE_MS);
    return page;
  }
  try {
    return await work({ browser, standIn, path, openPanel });
  } finally {
    await browser.close();
    standIn.close();
    rmSync(folder, { recursive: true });
  }
}

/** Decoding and JSON.parse in a page of its own, which like the worker has not seen the file before. */
export async function browserFloor({ browser, path }: Session): Promise<number> {
  const page = await browser.context.newPage();
  await page.setContent('<input type="file">');
  await page.locator('input').setInputFiles(path);
  await page.waitForTimeout(SETTLE_MS);
  const milliseconds = await page.evaluate(async () => {
    const bytes = await document.querySelector('input')?.files?.[0]?.arrayBuffer();
    const start = performance.now();
    JSON.parse(new TextDecoder().decode(bytes));
    return performance.now() - start;
  });
  await page.close();
  return milliseconds;
}

/** When the verdict's heading reached the screen, by the browser's own Element Timing, as a Unix time. */
export function verdictPaintedAt(panel: Page): Promise<number> {
  return panel.evaluate(
    () =>
      new Promise<number>((resolve) =>
        new PerformanceObserver((list) =>
          resolve(performance.timeOrigin + (list.getEntries()[0]?.startTime ?? NaN)),
        ).observe({
          type: 'element',
          buffered: true,
        }),
      ),
  );
}

/** The most memory that a process has held, in bytes. Only Linux tells. */
export function peakMemory(pid: number): number {
  try {
    return 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1]);
  } catch {
    return NaN;
  }
}
