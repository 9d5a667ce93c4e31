import browser from 'webextension-polyfill';
import { sendMessage } from './protocol.ts';
import { ticketKey, type Ticket } from './ticket.ts';
import { isAgentPage } from './zendesk-urls.ts';

export interface PageState {
  tabId: number | null;
  ticket: Ticket | null;
  /** A helpdesk page with no content script: it was open before Logside was installed or allowed. */
  needsReload: boolean;
}

export const NO_PAGE: Readonly<PageState> = { tabId: null, ticket: null, needsReload: false };

export async function describeTab(tab: browser.Tabs.Tab | undefined): Promise<PageState> {
  if (tab?.id === undefined || !isAgentPage(tab.url)) return NO_PAGE;
  const ticket = await sendMessage('visibleTicket', undefined, tab.id).catch(() => undefined);
  return {
    tabId: tab.id,
    ticket: ticket ?? null,
    needsReload: ticket === undefined && tab.status === 'complete',
  };
}

export async function describeActiveTab(windowId: number): Promise<PageState> {
  const [tab] = await browser.tabs.query({ active: true, windowId });
  return describeTab(tab);
}

/** The browser tab in which this ticket is the one in view, the window's active tab first. */
export async function findTicketTab(ticket: Ticket, windowId: number): Promise<browser.Tabs.Tab | null> {
  const tabs = await browser.tabs.query({ url: `${ticket.origin}/agent/*` });
  const closeness = (tab: browser.Tabs.Tab): number =>
    (tab.windowId === windowId ? 2 : 0) + Number(tab.active);
  for (const tab of tabs.sort((a, b) => closeness(b) - closeness(a))) {
    const shown = (await describeTab(tab)).ticket;
    if (shown && ticketKey(shown) === ticketKey(ticket)) return tab;
  }
  return null;
}

export async function currentWindowId(): Promise<number> {
  return (await browser.windows.getCurrent()).id ?? browser.windows.WINDOW_ID_NONE;
}
