/** Keeps the content script in the enabled sites' pages, and out of all others. */
import browser from 'webextension-polyfill';
import type { HelpdeskChoice } from '../../extension/helpdesks.ts';
import { ignoreNoListener, onMessage, sendMessage } from '../../extension/protocol.ts';
import { onSettingsChanged } from '../../extension/settings.ts';
import { helpdeskAt, originPattern, workingSites } from '../../extension/sites.ts';

const SCRIPT_ID = 'sites';
const FILES = ['/content-scripts/helpdesk.js'];

export interface PageSender {
  url?: string;
  origin?: string;
  frameId?: number;
  tab?: { id?: number; windowId?: number };
}

/** Null unless it is a tab's top frame, with that address's own origin: a sandboxed page has none. */
export function topFrameOf({
  url,
  origin,
  frameId,
  tab,
}: PageSender): { url: string; origin: string; tabId: number; windowId: number } | null {
  if (!url || !origin || URL.parse(url)?.origin !== origin || !/^https?:/.test(origin)) return null;
  if (frameId !== 0 || tab?.id === undefined || tab.windowId === undefined) return null;
  return { url, origin, tabId: tab.id, windowId: tab.windowId };
}

/** The browser keeps the registration through a restart. */
async function register(matches: string[]): Promise<void> {
  const [current] = await browser.scripting.getRegisteredContentScripts({ ids: [SCRIPT_ID] });
  if (String(current?.matches?.toSorted() ?? []) === String(matches)) return;
  const script = { id: SCRIPT_ID, js: FILES, matches };
  if (matches.length === 0) await browser.scripting.unregisterContentScripts({ ids: [SCRIPT_ID] });
  else if (current) await browser.scripting.updateContentScripts([script]);
  else await browser.scripting.registerContentScripts([script]);
}

/** A running script starts, stops or changes adapter. A page that was open before gets one. */
async function updateTab(
  { id: tabId, status }: browser.Tabs.Tab,
  helpdesk: HelpdeskChoice | null,
): Promise<void> {
  if (tabId === undefined) return;
  await sendMessage('useHelpdesk', helpdesk, tabId).catch(async () => {
    if (helpdesk && status !== 'unloaded')
      await browser.scripting.executeScript({ target: { tabId }, files: FILES });
  });
}

async function applySites(): Promise<void> {
  await register([...new Set((await workingSites()).map(({ origin }) => originPattern(origin)))].sort());
  // Every tab, as the browser hides the address of one whose permission has gone. A frozen tab must not hold up the rest.
  for (const tab of await browser.tabs.query({})) ignoreNoListener(updateTab(tab, await helpdeskAt(tab.url)));
}

export function followSites(): void {
  let applying = Promise.resolve();
  const apply = (): void => void (applying = applying.then(applySites).catch(console.error));
  browser.runtime.onInstalled.addListener(apply);
  browser.runtime.onStartup.addListener(apply);
  browser.permissions.onAdded.addListener(apply);
  browser.permissions.onRemoved.addListener(apply);
  onSettingsChanged(apply);
  onMessage('whichHelpdesk', ({ sender }) => helpdeskAt(topFrameOf(sender)?.url));
}
