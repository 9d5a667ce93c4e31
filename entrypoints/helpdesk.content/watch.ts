import { ignoreNoListener, sendMessage } from '../../extension/protocol.ts';
import type { HelpdeskAdapter } from './adapter.ts';
import { Buttons } from './buttons.ts';
import type { Root } from './dom.ts';
import { Listings } from './listings.ts';

const SCAN_DELAY_MS = 80;
/** On a large page that never stops changing, scans take at most about a tenth of the time. */
const REST_PER_SCAN = 10;
const MAX_SCAN_DELAY_MS = 1000;

/** Scans after the page changes, and does nothing while it is idle. `beforeScan` may abort the signal. */
export function watchPage(adapter: HelpdeskAdapter, signal: AbortSignal, beforeScan: () => void): Listings {
  const listings = new Listings(adapter, scheduleScan);
  // The worker will ask for a fresh list, once it has started.
  const buttons = new Buttons((ticketId) => void listings.list(ticketId, true));
  const watched = new WeakSet<Root>();
  let timer: ReturnType<typeof setTimeout> | null = null;
  let delay = SCAN_DELAY_MS;
  let lastState: string | null = null;

  const observer = new MutationObserver((changes) => {
    if (!changes.every(({ target }) => (target as HTMLElement).isContentEditable)) scheduleScan();
  });

  /** An observer does not see into a shadow root or a frame. */
  function watch(root: Root): void {
    // A pane is shown or hidden by its style or class, possibly a moment after its tab is selected.
    const attributeFilter = [...adapter.watchedAttributes, 'style', 'class', 'hidden'];
    const options = { capture: true, passive: true, signal };
    if (!watched.has(root)) observer.observe(root, { childList: true, subtree: true, attributeFilter });
    watched.add(root);
    if (!adapter.noteFocus) return;
    // Added again each time, which changes nothing unless `document.open` has cleared a frame's listeners.
    root.addEventListener('load', onLoad, options);
    for (const type of ['focusin', 'click', 'input']) root.addEventListener(type, adapter.noteFocus, options);
  }

  function onLoad({ target }: Event): void {
    if ((target as Element).localName === 'iframe') scheduleScan();
  }

  function scan(): void {
    const start = performance.now();
    (adapter.roots?.() ?? [document]).forEach(watch);
    const ticketId = adapter.visibleTicketId();
    const links = listings.onPage().map((link) => ({
      ...link,
      attachment: listings.known(link.ticketId, link.attachment.key) ?? link.attachment,
    }));
    buttons.show(links);

    const shown = links.filter((link) => link.ticketId === ticketId).map((link) => link.attachment);
    // A new comment makes the conversation longer.
    const lengths = ticketId
      ? adapter.conversation(ticketId).map(({ textContent }) => textContent.length)
      : [];
    const state = [ticketId, ...lengths, ...shown.map(({ key, status }) => `${key} ${status}`)].join();
    delay = Math.min(MAX_SCAN_DELAY_MS, Math.max(SCAN_DELAY_MS, (performance.now() - start) * REST_PER_SCAN));
    if (state === lastState) return;
    lastState = state;
    ignoreNoListener(sendMessage('pageChanged'));
    // Only the helpdesk's list says which files are flagged.
    if (ticketId && shown.some(({ candidate }) => candidate)) void listings.list(ticketId);
  }

  function scheduleScan(): void {
    timer ??= setTimeout(() => {
      timer = null;
      if (!signal.aborted) beforeScan();
      if (!signal.aborted) scan();
    }, delay);
  }

  addEventListener('popstate', scheduleScan, { signal });
  signal.addEventListener('abort', () => {
    observer.disconnect();
    buttons.show([]);
  });
  adapter.noteFocus?.();
  scan();
  return listings;
}
