import { browser } from 'wxt/browser';

interface Sidebar {
  open(): Promise<void>;
  isOpen(details: { windowId: number }): Promise<boolean>;
}

/** Firefox only. The typings are those of Chromium's API. */
export function sidebar(): Sidebar {
  return (browser as unknown as { sidebarAction: Sidebar }).sidebarAction;
}

/** Both browsers need a user gesture for this, which does not survive an `await`: call it first. */
export function openPanel(windowId: number): Promise<void> {
  return import.meta.env.FIREFOX ? sidebar().open() : browser.sidePanel.open({ windowId });
}

/** The same page with room for the wide layout. It stays on the given case. */
export async function openPanelTab(caseKey: string | null): Promise<void> {
  const query = caseKey ? `?case=${encodeURIComponent(caseKey)}` : '';
  await browser.tabs.create({ url: browser.runtime.getURL(`/sidepanel.html${query}`) });
}
