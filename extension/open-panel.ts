import browser from 'webextension-polyfill';
import { browser as chromium } from 'wxt/browser';

/** Both browsers need a user gesture for this, which does not survive an `await`: call it first. */
export function openPanel(windowId: number): Promise<void> {
  return import.meta.env.FIREFOX ? browser.sidebarAction.open() : chromium.sidePanel.open({ windowId });
}

/** The same page with room for the wide layout. It stays on the given case. */
export async function openPanelTab(caseKey: string | null): Promise<void> {
  const query = caseKey ? `?case=${encodeURIComponent(caseKey)}` : '';
  await browser.tabs.create({ url: browser.runtime.getURL(`/sidepanel.html${query}`) });
}
