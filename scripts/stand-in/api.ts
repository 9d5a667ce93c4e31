/** Zendesk's replies, in the shapes that its API reference gives. */
import { createHash } from 'node:crypto';
import type { Comment, StoredFile, StoredTicket } from './tickets.ts';

export const ZENDESK = 'https://logside-demo.zendesk.com';
const MAX_PAGE_SIZE = 100;

export function tokenOf(ticket: StoredTicket, file: StoredFile): string {
  return createHash('sha256').update(`${ticket.id} ${file.name}`).digest('hex').slice(0, 25);
}

export function urlOf(ticket: StoredTicket, file: StoredFile): string {
  const token = tokenOf(ticket, file);
  return file.messaging
    ? `${ZENDESK}/sc/attachments/v2/${token}/${encodeURIComponent(file.name)}`
    : `${ZENDESK}/attachments/token/${token}/?${new URLSearchParams({ name: file.name }).toString()}`;
}

function attachmentsOf(ticket: StoredTicket, { files = [] }: Comment): unknown[] {
  return files
    .filter((file) => !file.messaging)
    .map((file, id) => ({
      id,
      file_name: file.name,
      content_url: urlOf(ticket, file),
      content_type: file.type ?? 'text/plain',
      size: Buffer.byteLength(file.body),
      deleted: false,
      malware_scan_result: file.malware ? 'malware_found' : 'malware_not_found',
    }));
}

export function commentsOf(ticket: StoredTicket): unknown[] {
  return ticket.comments.map((comment, id) => {
    const uploads = (comment.files ?? [])
      .filter((file) => file.messaging === 'transcript')
      .map(
        (file) =>
          `(09:14:00) Customer uploaded: ${file.name}\nURL: ${urlOf(ticket, file)}\nType: text/plain\nSize: ${Buffer.byteLength(file.body)}`,
      );
    const body = [comment.text, ...uploads].join('\n');
    return {
      id,
      type: 'Comment',
      public: true,
      body,
      plain_body: body,
      attachments: attachmentsOf(ticket, comment),
    };
  });
}

export function eventsOf(ticket: StoredTicket): unknown[] {
  return ticket.comments.flatMap((comment) => [
    {
      type: 'Comment',
      attachments: attachmentsOf(ticket, comment),
      content: { type: 'html', body: comment.text },
    },
    ...(comment.files ?? [])
      .filter((file) => file.messaging === 'live')
      .map((file) => ({
        type: 'Messaging::ConversationMessage',
        attachments: [],
        content: {
          type: 'file',
          media_url: urlOf(ticket, file),
          media_type: 'text/plain',
          media_size: Buffer.byteLength(file.body),
        },
      })),
  ]);
}

export function pageOf(member: string, items: unknown[], query: URLSearchParams): unknown {
  const start = Number(query.get('page[after]') ?? 0);
  const end = start + Math.min(MAX_PAGE_SIZE, Number(query.get('page[size]') ?? MAX_PAGE_SIZE));
  return {
    [member]: items.slice(start, end),
    meta: { has_more: end < items.length, after_cursor: String(end) },
  };
}
