/** A source's bytes, from wherever it is. */
import browser from 'webextension-polyfill';
import { LIMITS } from '../../core/intake/limits.ts';
import { fileTooLarge, Refusal, toProblem } from '../../core/intake/refusal.ts';
import { download, type DownloadOptions } from '../../core/net/download.ts';
import { safeText } from '../../core/privacy/mask.ts';
import type { Notice } from '../../extension/case-view.ts';
import type { FileShelf } from '../../extension/file-shelf.ts';
import { sendMessage } from '../../extension/protocol.ts';
import type { Attachment } from '../../extension/ticket.ts';
import type { SourceRef } from './records.ts';

const ALL_SITES = ['https://*/*', 'http://*/*'];
const RETRYABLE = new Set(['download', 'permission', 'login-page', 'forbidden', 'expired', 'internal']);

class NeedsPermission extends Refusal {
  readonly grant: NonNullable<Notice['grant']>;

  constructor(cause: string, nextStep: string, grant: NonNullable<Notice['grant']>) {
    super('permission', cause, nextStep);
    this.grant = grant;
  }
}

export function originPattern(url: string): string {
  const { protocol, hostname } = new URL(url);
  return `${protocol}//${hostname}/*`;
}

export function toNotice(error: unknown, ref: SourceRef): Notice {
  const problem = toProblem(error, safeText(ref.name));
  return {
    ...problem,
    cause: safeText(problem.cause),
    id: ref.id,
    canRetry: ref.from.kind !== 'local' && RETRYABLE.has(problem.code),
    grant: error instanceof NeedsPermission ? error.grant : null,
  };
}

function refuseFlagged({ status, size }: Attachment): void {
  if (status === 'malware') {
    throw new Refusal(
      'malware',
      'Zendesk flagged this file as malware, so it was not downloaded.',
      'Do not open it. Ask the customer for a fresh export of the log.',
    );
  }
  if (status === 'redacted') {
    throw new Refusal(
      'redacted',
      'This attachment was redacted or deleted, so there is nothing to read.',
      'Ask the customer for a fresh export of the log.',
    );
  }
  if (status === 'external') {
    throw new Refusal(
      'forbidden',
      'This file is not stored in Zendesk, so it was not downloaded.',
      'Ask the customer to attach the file itself.',
    );
  }
  if ((size ?? 0) > LIMITS.fileBytes) throw fileTooLarge(LIMITS.fileBytes);
}

/** Turns an attachment into a link, once the ticket's list vouches for it. */
async function resolve({ from, name }: SourceRef): Promise<Pick<SourceRef, 'from' | 'name'>> {
  if (from.kind !== 'attachment') return { from, name };
  const { tabId, ticketId, attachmentKey, fallbackUrl } = from;
  const listing = await sendMessage('listAttachments', { ticketId, forDownload: true }, tabId).catch(
    () => null,
  );
  const attachment = listing?.attachments.find(({ key }) => key === attachmentKey);
  if (attachment && !(attachment.status === 'external' && fallbackUrl)) {
    refuseFlagged(attachment);
    return { from: { kind: 'link', url: attachment.url, attachmentKey }, name: attachment.name };
  }
  if (fallbackUrl) return { from: { kind: 'link', url: fallbackUrl, attachmentKey: null }, name };
  throw new Refusal(
    'expired',
    'This file is no longer among the ticket’s attachments, or its tab was closed.',
    'Reload the ticket and try again.',
  );
}

async function readLocal(shelf: FileShelf, id: string): Promise<Uint8Array> {
  const file = await shelf.get(id);
  if (!file) {
    throw new Refusal(
      'unreadable',
      'Logside keeps no copy of a file, and this one has left its memory.',
      'Drop or choose the file again.',
    );
  }
  if (file.size > LIMITS.fileBytes) throw fileTooLarge(LIMITS.fileBytes);
  try {
    return new Uint8Array(await file.arrayBuffer());
  } catch {
    throw new Refusal(
      'unreadable',
      'The file could not be read: it is a folder, or it was moved or changed.',
      'Drop or choose the file itself again.',
    );
  }
}

async function readLink(url: string, options: Omit<DownloadOptions, 'fetch'>): ReturnType<typeof download> {
  if (!/^https?:/.test(url)) {
    throw new Refusal(
      'wrong-type',
      'This link does not lead to a file on the web.',
      'Download the file yourself and drop it here.',
    );
  }
  const origins = [originPattern(url)];
  if (!(await browser.permissions.contains({ origins }))) {
    const { hostname } = new URL(url);
    throw new NeedsPermission(
      `Logside has no permission to download from ${hostname}.`,
      'Allow it, or download the file yourself and drop it here.',
      { origins, label: `Allow ${hostname}` },
    );
  }
  try {
    return await download(url, { ...options, fetch: (input, init) => fetch(input, init) });
  } catch (error) {
    const blockedRedirect = error instanceof Refusal && error.code === 'permission';
    if (!blockedRedirect || (await browser.permissions.contains({ origins: ALL_SITES }))) throw error;
    // A browser does not reveal where a blocked redirect led, so no narrower permission can be named.
    throw new NeedsPermission(error.message, error.nextStep, {
      origins: ALL_SITES,
      label: 'Allow all sites',
    });
  }
}

export async function fetchSource(
  ref: SourceRef,
  shelf: FileShelf,
  options: Omit<DownloadOptions, 'fetch'>,
): Promise<{ ref: SourceRef; bytes: Uint8Array }> {
  const { from, name } = await resolve(ref);
  if (from.kind !== 'link') return { ref, bytes: await readLocal(shelf, ref.id) };
  const downloaded = await readLink(from.url, options);
  // A helpdesk's name for a file is the customer's own; a bare link's last segment may be just an id.
  return {
    ref: { ...ref, from, name: from.attachmentKey ? name : (downloaded.name ?? name) },
    bytes: downloaded.bytes,
  };
}

const RETRY_DELAYS_MS = [1000, 3000];

/** For reading a file again, where no agent is waiting to press "Try again" after a passing failure. */
export const fetchPatiently: typeof fetchSource = async (ref, shelf, options) => {
  for (const delay of RETRY_DELAYS_MS) {
    try {
      return await fetchSource(ref, shelf, options);
    } catch (error) {
      if (!(error instanceof Refusal) || error.code !== 'download') throw error;
      await new Promise((resolve) => setTimeout(resolve, delay));
    }
  }
  return fetchSource(ref, shelf, options);
};
