import browser from 'webextension-polyfill';
import { openPanel, openPanelTab } from '../../extension/open-panel.ts';
import { isOwnPage } from '../../extension/own-page.ts';
import { onMessage } from '../../extension/protocol.ts';
import { helpdeskAt, putSite } from '../../extension/sites.ts';
import { ticketKey, type Ticket } from '../../extension/ticket.ts';
import type { Cases, NewSource } from './cases.ts';
import { loadLatestKey } from './records.ts';
import { Reminders } from './reminders.ts';
import { topFrameOf } from './sites.ts';
import { SpareTime } from './spare-time.ts';
import { warmUp } from './warm-up.ts';

interface Sent<Data> {
  data: Data;
  sender: { url?: string };
}

/** A content script lives in someone else's page: it may not read cases or name URLs. */
export function ownPagesOnly<Data, Result>(handle: (data: Data) => Result): (message: Sent<Data>) => Result {
  return ({ data, sender }) => {
    if (!isOwnPage(sender)) throw new Error('Only Logside’s own pages may send this.');
    return handle(data);
  };
}

function attachmentSource(tabId: number, ticket: Ticket, attachmentKey: string, name: string): NewSource {
  return { name, from: { kind: 'attachment', tabId, ticket, attachmentKey, fallbackUrl: null } };
}

export function listenToPages(cases: Cases): void {
  const spareTime = new SpareTime();
  const life = crypto.randomUUID();
  onMessage(
    'ping',
    ownPagesOnly(() => {
      cases.touch();
      return life;
    }),
  );
  const reminders = new Reminders();
  onMessage(
    'getCase',
    ownPagesOnly(async (key) => {
      reminders.caseSeen(key);
      const view = await (await cases.get(key)).view();
      // An empty panel is waiting for a file.
      if (!view.summary && view.work.length === 0) warmUp(cases);
      return view;
    }),
  );
  onMessage(
    'caseOnceRead',
    ownPagesOnly(async (key) => (await cases.get(key)).viewOnceRead()),
  );
  onMessage(
    'remindIfUnseen',
    ownPagesOnly((place) => reminders.remindIfUnseen(place)),
  );
  onMessage(
    'takeLostPick',
    ownPagesOnly((key) => reminders.takeLostPick(key)),
  );
  onMessage(
    'queryLog',
    ownPagesOnly(async ({ key, fileId, name, args }) => {
      const views = await (await cases.get(key)).viewsOf(fileId);
      const reply = views && { answer: views[name](args as never) };
      spareTime.giveWay();
      return reply;
    }),
  );
  onMessage(
    'prepareLog',
    ownPagesOnly(async ({ key, fileId, name }) => {
      const open = await cases.get(key);
      await open.viewsOf(fileId);
      await spareTime.spendOn(() => open.keptViewsOf(fileId)?.[name]({}) ?? true);
    }),
  );
  onMessage(
    'fileNames',
    ownPagesOnly(async (key) => (await cases.get(key)).fileNames),
  );
  onMessage(
    'listSite',
    ownPagesOnly((site) => putSite(site.origin, site)),
  );
  onMessage('latestCaseKey', ownPagesOnly(loadLatestKey));
  onMessage(
    'changeCase',
    ownPagesOnly(({ key, command }) => cases.change(key, command)),
  );
  onMessage(
    'openAttachment',
    ownPagesOnly(({ tabId, windowId, ticket, key, name }) =>
      cases.add(ticketKey(ticket), windowId, [attachmentSource(tabId, ticket, key, name)], false),
    ),
  );
  onMessage(
    'openFiles',
    ownPagesOnly(({ key, windowId, files, replace }) => {
      reminders.filesArrived(key);
      return cases.add(
        key,
        windowId,
        files.map((file) => ({ ...file, from: { kind: 'local' } })),
        replace,
      );
    }),
  );
}

/** Firefox lets no click in a page open the sidebar, but the popup may open, and its button can. */
async function reveal(windowId: number, ticket: Ticket, enabled: Promise<unknown>): Promise<void> {
  try {
    if (!import.meta.env.FIREFOX) await openPanel(windowId);
    else if (!(await browser.sidebarAction.isOpen({ windowId })))
      await browser.action.openPopup({ windowId });
  } catch {
    if (await enabled) await openPanelTab(ticketKey(ticket));
  }
}

export function listenToHelpdesks(cases: Cases): void {
  onMessage('clickExpected', () => warmUp(cases));
  onMessage('attachmentClicked', async ({ data: { ticketId, key, name }, sender }) => {
    const page = topFrameOf(sender);
    const refusal = new Error('Only a ticket on an enabled site may send this.');
    if (!page || !/^[\w/-]{1,100}$/.test(ticketId)) throw refusal;
    // The origin is the browser's word, so a page can reach no other site's cases.
    const ticket = { origin: page.origin, id: ticketId };
    const enabled = helpdeskAt(page.url);
    // The click's gesture would not survive waiting for the answer, and an open panel gives nothing away.
    void reveal(page.windowId, ticket, enabled);
    if (!(await enabled)) throw refusal;
    await cases.add(
      ticketKey(ticket),
      page.windowId,
      [attachmentSource(page.tabId, ticket, key, name)],
      false,
    );
  });
}
