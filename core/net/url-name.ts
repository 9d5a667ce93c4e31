/** What a downloaded file is called. */

function decodeOrKeep(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

export function servedName(disposition: string): string | null {
  const encoded = /filename\*=utf-8''([^;]{1,600})/i.exec(disposition)?.[1];
  return encoded ? decodeOrKeep(encoded) : (/filename="?([^";]{1,300})/i.exec(disposition)?.[1] ?? null);
}

/** Helpdesks shorten a link's text, but its `name` query or last segment is whole. */
export function nameFromUrl(url: string): string {
  const { searchParams, pathname, hostname } = new URL(url);
  const segment = /\/attachments\/token\/[^/]*\/?$/.test(pathname)
    ? 'attachment'
    : pathname.split('/').findLast(Boolean);
  return (searchParams.get('name') || decodeOrKeep(segment ?? hostname)).slice(0, 255);
}
