import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';
import { HttpClient } from '../../core/net/client.ts';
import { serviceHandler } from './service-handler.ts';

export interface Seen {
  host: string;
  /** With its query. */
  path: string;
  pathname: string;
  query: URLSearchParams;
  method: string;
  headers: Record<string, string>;
  text: string;
  /** The body, parsed. */
  body: unknown;
  time: number;
}

/** `json` is stringified; `text` is sent as it is, which big bare numbers need. `hang` never answers, `drop` resets. */
export type Answer =
  | { status?: number; headers?: Record<string, string>; json?: unknown; text?: string; delayMs?: number }
  | 'hang'
  | 'drop';

/** Ways in which any service can fail. None of them may ever read as zero. */
export const FAULTS: Record<string, Answer> = {
  '429': { status: 429, json: { error: 'Too many requests' } },
  '500': { status: 500, text: 'Internal Server Error' },
  'a time-out': 'hang',
  HTML: { text: '<!doctype html><title>Just a moment…</title>' },
  'HTML with 404': { status: 404, text: '<html>404 Not Found</html>' },
  '{}': { json: {} },
  'an error inside a 200': {
    json: {
      jsonrpc: '2.0',
      id: 1,
      success: false,
      error: { code: -32005, message: 'limit exceeded' },
      errors: [{ message: 'limit exceeded' }],
    },
  },
};

/** A loopback gateway in front of stand-in services, for the length of one test. An undefined answer is a 502. */
export async function startServices(answer: (request: Seen) => Answer | undefined, options = {}) {
  const requests: Seen[] = [];
  const server = createServer(serviceHandler(answer, requests));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const abort = new AbortController();
  onTestFinished(() => {
    abort.abort();
    server.close().closeAllConnections();
  });

  const gateway = `http://127.0.0.1:${server.address().port}`;
  const client = new HttpClient({
    fetch,
    now: Date.now,
    gateway: () => gateway,
    timeoutMs: 5000,
    firstBackOffMs: 1,
    ...options,
  });
  const http = client.session(abort.signal);
  // Real limits would make a test of retries take minutes; the client's own tests cover them.
  const unhurried = {
    ...http,
    request: (request) =>
      http.request({ ...request, host: { ...request.host, rate: { requests: 1000, perMs: 10 } } }),
  };
  return { http: unhurried, client, abort, requests, gateway };
}

/** A stand-in that fails every request in one way. */
export function startFailing(fault: Answer) {
  return startServices(() => fault, fault === 'hang' ? { timeoutMs: 30 } : {});
}
