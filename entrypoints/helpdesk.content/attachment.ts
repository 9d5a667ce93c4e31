import type { Attachment } from '../../extension/ticket.ts';

// Names what is surely no log, since a log may have any extension or none.
const NOT_A_LOG =
  /\.(?:png|jpe?g|gif|webp|hei[cf]|avif|bmp|svg|tiff?|pdf|mp[34]|m4[av]|mov|webm|avi|mkv|wav|docx?|xlsx?|pptx?|od[tsp]|csv|html?|eml|ics|vcf|exe|dmg|msi|apk)$/i;
const MEDIA_TYPE = /^(?:image|video|audio)\/|^application\/pdf/;

export function describeAttachment(
  facts: Pick<Attachment, 'key' | 'name' | 'url' | 'size' | 'status'>,
  contentType: string | null = null,
): Attachment {
  return { ...facts, candidate: !NOT_A_LOG.test(facts.name) && !MEDIA_TYPE.test(contentType ?? '') };
}
