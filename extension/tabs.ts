import browser from 'webextension-polyfill';
import { HELPDESK_IDS, HELPDESKS, recognise, type HelpdeskId } from './helpdesks.ts';
import { sendMessage } from './protocol.ts';
import { helpdeskAt, originPattern } from './sites.ts';
import { ticketKey, type Ticket } from './ticket.ts';

export interface PageState {
  tabId: number | null;
  /** Null unless the browser shows it: on an allowed site, or after a click on the toolbar button. */
  url: string | null;
  /** Null unless Logside is working in the page. */
  helpdesk: HelpdeskId | null;
  ticket: Ticket | null;
  /** The address is a ticket's, but the adapter finds none of its markup. */
  unreadable: boolean;
  /** A helpdesk page in which the content script could not be started. */
  needsReload: boolean;
}

export const NO_PAGE: Readonly<PageState> = {
  tabId: null,
  url: null,
  helpdesk: null,
  ticket: null,
  unreadable: false,
  needsReload: false,
};

export async function describeTab(tab: browser.Tabs.Tab | undefined): Promise<PageState> {
  if (tab?.id === undefined || !tab.url) return NO_PAGE;
  const page = { ...NO_PAGE, tabId: tab.id, url: tab.url };
  if (!tab.url.startsWith('http')) return page;
  // Asked before anything is awaited: the agent may soon be in another ticket.
  const asked = sendMessage('describePage', undefined, tab.id).catch(() => null);
  if (!(await helpdeskAt(tab.url))) return page;
  const report = await asked;
  if (!report) return { ...page, needsReload: tab.status === 'complete' };
  const { origin, helpdesk, ticketId, unreadable } = report;
  if (origin !== new URL(tab.url).origin) return page;
  return { ...page, helpdesk, unreadable, ticket: ticketId === null ? null : { origin, id: ticketId } };
}

export async function describeActiveTab(windowId: number): Promise<PageState> {
  const [tab] = await browser.tabs.query({ active: true, windowId });
  return describeTab(tab);
}

/** The product in a tab that Logside does not work in yet. The click on the toolbar button lets it look. */
export async function recogniseTab(tabId: number, url: string): Promise<HelpdeskId | null> {
  const byAddress = recognise(new URL(url));
  if (byAddress) return byAddress;
  const [looked] = await browser.scripting
    .executeScript({
      target: { tabId },
      func: (markers: string[]) => markers.filter((marker) => document.querySelector(marker)),
      args: [HELPDESK_IDS.flatMap((id) => HELPDESKS[id].marker ?? [])],
    })
    .catch(() => []);
  const found = looked?.result;
  return recognise(new URL(url), (marker) => Array.isArray(found) && found.includes(marker));
}

/** The browser tab in which this ticket is the one in view, the window's active tab first. */
export async function findTicketTab(ticket: Ticket, windowId: number): Promise<browser.Tabs.Tab | null> {
  const tabs = await browser.tabs.query({ url: originPattern(ticket.origin) });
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
