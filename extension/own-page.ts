import browser from 'webextension-polyfill';

/** False for a content script, whose address is that of the page it lives in. */
export function isOwnPage(sender: { url?: string } | undefined): boolean {
  return sender?.url?.startsWith(browser.runtime.getURL('/')) ?? false;
}
