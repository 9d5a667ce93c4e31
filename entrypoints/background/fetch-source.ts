/** A source's bytes, from wherever it is. */
import browser from 'webextension-polyfill';
import { LIMITS } from '../../core/intake/limits.ts';
import { fileTooLarge, Refusal, toProblem } from '../../core/intake/refusal.ts';
import { download, type DownloadOptions } from '../../core/net/download.ts';
import { safeText } from '../../core/privacy/mask.ts';
import type { Notice } from '../../extension/case-view.ts';
import type { FileShelf } from '../../extension/file-shelf.ts';
import {
  asHelpdesk,
  isAttachmentUrl,
  mayServeAttachment,
  type FileOwner,
} from '../../extension/helpdesks.ts';
import { sendMessage } from '../../extension/protocol.ts';
import { helpdeskAt, originPattern, storagePermissions } from '../../extension/sites.ts';
import type { Attachment } from '../../extension/ticket.ts';
import type { ListedFile, SourceRef } from './records.ts';

const ALL_SITES = ['https://*/*', 'http://*/*'];
const RETRYABLE = new Set(['download', 'permission', 'login-page', 'forbidden', 'expired', 'internal']);

class NeedsPermission extends Refusal {
  readonly grant: NonNullable<Notice['grant']>;

  constructor(cause: string, nextStep: string, grant: NonNullable<Notice['grant']>) {
    super('permission', cause, nextStep);
    this.grant = grant;
  }
}

export function toNotice(error: unknown, ref: SourceRef): Notice {
  const problem = toProblem(error, safeText(ref.name));
  return {
    ...problem,
    cause: safeText(problem.cause),
    id: ref.id,
    canRetry: problem.code === 'servers-off' || (ref.from.kind !== 'local' && RETRYABLE.has(problem.code)),
    grant: error instanceof NeedsPermission ? error.grant : null,
  };
}

function storedElsewhere(cause: string): Refusal {
  return new Refusal(
    'forbidden',
    cause,
    'If you trust the link, right-click it and choose “Analyze Ledger log”. Or download the file yourself and drop it here.',
  );
}

function refuseFlagged({ status, size }: Attachment): void {
  if (status === 'malware') {
    throw new Refusal(
      'malware',
      'The helpdesk flagged this file as malware, so it was not downloaded.',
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
  if ((size ?? 0) > LIMITS.fileBytes) throw fileTooLarge(LIMITS.fileBytes);
}

type Named = Pick<SourceRef, 'from' | 'name'>;

async function lookUp({
  tabId,
  ticket,
  attachmentKey: key,
}: ListedFile): Promise<{ file: Attachment; owner: FileOwner } | null> {
  const { url } = await browser.tabs.get(tabId);
  const choice = URL.parse(url ?? '')?.origin === ticket.origin ? await helpdeskAt(url) : null;
  if (!choice) return null;
  const found = await sendMessage('findAttachment', { ticketId: ticket.id, key }, tabId);
  const helpdesk = choice === 'auto' ? asHelpdesk(found.helpdesk) : choice;
  return (
    helpdesk && found.attachment && { file: found.attachment, owner: { origin: ticket.origin, helpdesk } }
  );
}

/** Turns an attachment into a link, once the ticket's list vouches for it and its address is one that the helpdesk uses. */
async function resolve({ from, name }: Named): Promise<Named> {
  if (from.kind === 'link' && from.renewal)
    return resolve({ from: from.renewal, name }).catch(() => ({ from, name }));
  if (from.kind !== 'attachment') return { from, name };
  const { attachmentKey, fallbackUrl } = from;
  const listed = await lookUp(from).catch(() => null);
  if (listed) {
    const { file, owner } = listed;
    refuseFlagged(file);
    const url = URL.parse(file.url);
    if (url && isAttachmentUrl(url, owner)) {
      const renewal = url.origin !== owner.origin && url.search && !fallbackUrl ? from : undefined;
      return {
        from: { kind: 'link', url: url.href, attachmentKey, owner: fallbackUrl ? null : owner, renewal },
        name: file.name,
      };
    }
    if (!fallbackUrl)
      throw storedElsewhere('This file is not stored in the helpdesk, so it was not downloaded.');
  }
  if (fallbackUrl)
    return { from: { kind: 'link', url: fallbackUrl, attachmentKey: null, owner: null }, name };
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

const LEADS_ELSEWHERE =
  'The link leads on to a site that is not known as this helpdesk’s storage, so the file was not read. It may be a sign-in page.';

/** A browser follows redirects unseen, so where they ended is checked before the body is read. */
function fetchFor(owner: FileOwner | null): typeof fetch {
  return async (input, init) => {
    const response = await fetch(input, init);
    if (!owner || !response.redirected || mayServeAttachment(new URL(response.url), owner)) return response;
    throw storedElsewhere(LEADS_ELSEWHERE);
  };
}

async function explainBlockedRedirect(error: Refusal, owner: FileOwner | null): Promise<Refusal> {
  const origins = owner ? storagePermissions(owner) : ALL_SITES;
  if (origins.length === 0 || (await browser.permissions.contains({ origins })))
    return owner ? storedElsewhere(LEADS_ELSEWHERE) : error;
  // A browser does not reveal where a blocked redirect led, so for a bare link no narrower permission can be named.
  const label = owner ? 'Allow the helpdesk’s file storage' : 'Allow all sites';
  return new NeedsPermission(error.message, error.nextStep, { origins, label });
}

async function readLink(
  url: string,
  owner: FileOwner | null,
  options: Omit<DownloadOptions, 'fetch'>,
): ReturnType<typeof download> {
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
    return await download(url, { ...options, fetch: fetchFor(owner) });
  } catch (error) {
    const isBlocked = error instanceof Refusal && error.code === 'permission';
    throw isBlocked ? await explainBlockedRedirect(error, owner) : error;
  }
}

export async function fetchSource(
  ref: SourceRef,
  shelf: FileShelf,
  options: Omit<DownloadOptions, 'fetch'>,
): Promise<{ ref: SourceRef; bytes: Uint8Array }> {
  const { from, name } = await resolve(ref);
  if (from.kind !== 'link') return { ref, bytes: await readLocal(shelf, ref.id) };
  const downloaded = await readLink(from.url, from.owner, options);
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
