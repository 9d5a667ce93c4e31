import { concatBytes } from '../intake/bytes.ts';
import { LIMITS } from '../intake/limits.ts';
import { fileTooLarge, Refusal } from '../intake/refusal.ts';
import { loginPage } from '../intake/wrong-types.ts';
import { servedName } from './url-name.ts';

export interface DownloadOptions {
  fetch: typeof fetch;
  signal?: AbortSignal;
  onProgress?: (receivedBytes: number, totalBytes: number | null) => void;
  maxBytes?: number;
  /** How long the server may stay silent. */
  stallMs?: number;
}

export interface Download {
  bytes: Uint8Array;
  /** As the server names it. */
  name: string | null;
}

const DROP_INSTEAD = 'download the file yourself and drop it here';
const LOGIN_PATH =
  /\/(?:access\/(?:unauthenticated|login)|auth\/v\d\/login|sign_?in|login|sso|saml)(?:[/?.]|$)/i;

// `no-store` keeps the customer's file out of the browser's disk cache.
const REQUEST = { credentials: 'include', cache: 'no-store', referrerPolicy: 'no-referrer' } as const;

function refusalFor({ status, redirected, headers }: Response): Refusal {
  if (status === 401 && !redirected) return loginPage();
  // Storage hosts answer a signature that has run out with 400, 401 or 403.
  if (status === 404 || status === 410 || (redirected && [400, 401, 403].includes(status))) {
    return new Refusal(
      'expired',
      `The link has expired, or the file was removed (HTTP ${status}).`,
      'Reload the page to get a fresh link. If that fails too, ask the customer to attach the file again.',
    );
  }
  if (status === 403) {
    return new Refusal(
      'forbidden',
      'The server refused the download (HTTP 403): the link has expired, or you are not signed in with access to it.',
      'Reload the page, sign in if asked, and try again.',
    );
  }
  if (status === 429) {
    const seconds = /^\d{1,5}$/.exec(headers.get('retry-after') ?? '')?.[0];
    return new Refusal(
      'download',
      'The server is limiting requests (HTTP 429).',
      `Try again in ${seconds ? `${seconds} seconds` : 'a minute'}.`,
    );
  }
  return new Refusal(
    'download',
    `The server could not deliver the file (HTTP ${status}).`,
    `Try again in a moment, or ${DROP_INSTEAD}.`,
  );
}

/** A blocked redirect fails just as a dead network does; asking again without following tells them apart. */
async function explainFailure(url: string, request: typeof fetch, signal: AbortSignal): Promise<Refusal> {
  const probe = await request(url, { ...REQUEST, redirect: 'manual', signal }).catch(() => null);
  void probe?.body?.cancel().catch(() => undefined);
  if (probe && (probe.type === 'opaqueredirect' || (probe.status >= 300 && probe.status < 400))) {
    return new Refusal(
      'permission',
      'The link leads on to another site, which Logside may not read or could not reach. It may be a sign-in page.',
      `Check that you are signed in and try again, or ${DROP_INSTEAD}.`,
    );
  }
  return new Refusal(
    'download',
    'The server could not be reached.',
    `Check your connection and try again, or ${DROP_INSTEAD}.`,
  );
}

export async function download(url: string, options: DownloadOptions): Promise<Download> {
  const { fetch: request, onProgress, maxBytes = LIMITS.fileBytes, stallMs = 25_000 } = options;
  const abort = new AbortController();
  const signal = options.signal ? AbortSignal.any([options.signal, abort.signal]) : abort.signal;
  const stalled = new Refusal(
    'download',
    'The server stopped answering during the download.',
    `Try again, or ${DROP_INSTEAD}.`,
  );
  let lastHeard = performance.now();
  // One timer for all chunks: setting one for each takes as long as reading them.
  const checkSilence = (): void => {
    const left = lastHeard + stallMs - performance.now();
    if (left > 0) timer = setTimeout(checkSilence, left);
    else abort.abort();
  };
  let timer = setTimeout(checkSilence, stallMs);
  let response: Response | undefined;
  try {
    response = await request(url, { ...REQUEST, signal });
    const isPage = response.headers.get('content-type')?.includes('text/html');
    if (response.redirected && isPage && LOGIN_PATH.test(new URL(response.url).pathname)) throw loginPage();
    if (!response.ok) throw refusalFor(response);
    const declared = Number(response.headers.get('content-length')) || null;
    if (declared !== null && declared > maxBytes) throw fileTooLarge(maxBytes);

    const chunks: Uint8Array[] = [];
    const reader = response.body?.getReader();
    let received = 0;
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      lastHeard = performance.now();
      received += part.value.length;
      if (received > maxBytes) throw fileTooLarge(maxBytes);
      chunks.push(part.value);
      // A compressed reply declares its packed size.
      onProgress?.(received, response.headers.has('content-encoding') ? null : declared);
    }
    return {
      bytes: concatBytes(chunks),
      name: servedName(response.headers.get('content-disposition') ?? ''),
    };
  } catch (error) {
    if (error instanceof Refusal || options.signal?.aborted) throw error;
    if (abort.signal.aborted) throw stalled;
    if (response)
      throw new Refusal(
        'download',
        'The connection dropped during the download.',
        `Try again, or ${DROP_INSTEAD}.`,
      );
    throw await explainFailure(url, request, signal);
  } finally {
    clearTimeout(timer);
    abort.abort();
  }
}
