import browser from 'webextension-polyfill';
import { nameFromUrl } from '../../core/net/url-name.ts';
import { attachmentKey } from '../../extension/helpdesks.ts';
import { openPanel } from '../../extension/open-panel.ts';
import { originPattern } from '../../extension/sites.ts';
import { describeTab } from '../../extension/tabs.ts';
import { caseKey } from '../../extension/ticket.ts';
import type { Cases } from './cases.ts';
import type { SourceRef } from './records.ts';

const MENU_ID = 'analyze-link';

async function createMenu(): Promise<void> {
  await browser.contextMenus.removeAll();
  browser.contextMenus.create({ id: MENU_ID, title: 'Analyze Ledger log', contexts: ['link'] });
}

async function analyzeLink(
  cases: Cases,
  url: string,
  tab: browser.Tabs.Tab,
  windowId: number,
): Promise<void> {
  // Both need the click's gesture, so both start before anything is awaited. If either is refused,
  // the case still opens, and the panel has a button to ask again.
  openPanel(windowId).catch(() => undefined);
  // Asked now: by the time the prompt is answered, the tab may show another ticket.
  const page = describeTab(tab);
  if (/^https?:/.test(url))
    await browser.permissions.request({ origins: [originPattern(url)] }).catch(() => false);

  const { tabId, ticket, helpdesk } = await page;
  // In a ticket the link may be an attachment that is flagged, so the ticket's list is asked first.
  const from: SourceRef['from'] =
    ticket && helpdesk && tabId !== null
      ? {
          kind: 'attachment',
          tabId,
          ticket,
          attachmentKey: attachmentKey(new URL(url), helpdesk),
          fallbackUrl: url,
        }
      : { kind: 'link', url, attachmentKey: null, owner: null };
  await cases.add(caseKey(ticket, windowId), windowId, [{ name: nameFromUrl(url), from }], ticket === null);
}

export function installContextMenu(cases: Cases): void {
  browser.runtime.onInstalled.addListener(() => void createMenu());
  browser.runtime.onStartup.addListener(() => void createMenu());
  browser.contextMenus.onClicked.addListener(({ menuItemId, linkUrl }, tab) => {
    if (menuItemId === MENU_ID && linkUrl && tab?.windowId !== undefined)
      void analyzeLink(cases, linkUrl, tab, tab.windowId);
  });
}
