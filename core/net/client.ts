/** The one client for look-ups: a queue for each host, time-outs, retries and the gateway. */
import { isInteger, parse } from 'lossless-json';
import { concatBytes } from '../intake/bytes.ts';
import { HostQueue } from './host-queue.ts';
import { LookupError, type Http, type Reply, type Request } from './http.ts';

export interface ClientOptions {
  fetch: typeof fetch;
  now: () => number;
  /** Sends `https://HOST/PATH` to `gateway/HOST/PATH`. */
  gateway?: () => string | null;
  timeoutMs?: number;
  /** Doubles with each retry. */
  firstBackOffMs?: number;
}

/** One attempt, as the case's list of requests shows it. */
export interface RequestRecord {
  time: number;
  host: string;
  path: string;
  body: string | null;
  purpose: string;
  status: number | null;
  /** Null when the reply was read. */
  failure: string | null;
  durationMs: number;
}

const MAX_RETRIES = 5;
/** A longer Retry-After is still honoured, by asking the next source instead. */
const LONGEST_WAIT_MS = 20_000;
const MAX_REPLY_BYTES = 30_000_000;

type Attempt<Value> = { value: Value } | { failure: string; retry: boolean };

function pause(milliseconds: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const cancel = (): void => {
      clearTimeout(timer);
      reject(signal.reason as Error);
    };
    const timer = setTimeout(() => {
      signal.removeEventListener('abort', cancel);
      resolve();
    }, milliseconds);
    signal.addEventListener('abort', cancel, { once: true });
  });
}

function parseExactly(text: string): unknown {
  try {
    return parse(text, null, (digits) =>
      isInteger(digits) && !Number.isSafeInteger(Number(digits)) ? BigInt(digits) : Number(digits),
    );
  } catch {
    return undefined;
  }
}

/** Null when the reply is too large. */
async function readText({ body }: Response): Promise<string | null> {
  const chunks: Uint8Array[] = [];
  const reader = body?.getReader();
  let size = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    size += part.value.length;
    if (size > MAX_REPLY_BYTES) return reader?.cancel().then(() => null) ?? null;
    chunks.push(part.value);
  }
  return new TextDecoder().decode(concatBytes(chunks));
}

/** Retry-After is a number of seconds or a date. */
function retryAfterMs(header: string | null, now: number): number {
  const milliseconds = /^\d+$/.test(header ?? '') ? Number(header) * 1000 : Date.parse(header ?? '') - now;
  return milliseconds > 0 ? milliseconds : 0;
}

function readReply<Value>(request: Request<Value>, reply: Reply): Attempt<Value> {
  const { status } = reply;
  const { name } = request.host;
  if (status >= 300 && !request.alsoRead?.includes(status)) {
    const failure =
      status === 429 ? `${name} is limiting requests (HTTP 429)` : `${name} answered HTTP ${status}`;
    return { failure, retry: status === 429 || status === 408 || status >= 500 };
  }
  try {
    return { value: request.read(reply) };
  } catch (error) {
    return {
      failure:
        error instanceof LookupError ? error.message : `${name} answered in a form that was not expected`,
      retry: false,
    };
  }
}

export class HttpClient {
  private readonly options: ClientOptions;
  private readonly queues = new Map<string, HostQueue>();

  constructor(options: ClientOptions) {
    this.options = options;
  }

  /** For one piece of work: aborting `signal` cancels all of it. */
  session(signal: AbortSignal, onRequest: (record: RequestRecord) => void = () => undefined): Http {
    return { request: (request) => this.request(request, signal, onRequest), now: this.options.now };
  }

  /** Gives hosts that were given up on another chance. */
  forgive(): void {
    for (const queue of this.queues.values()) queue.forgive();
  }

  private async request<Value>(
    request: Request<Value>,
    signal: AbortSignal,
    onRequest: (record: RequestRecord) => void,
  ): Promise<Value> {
    const { now, firstBackOffMs = 250 } = this.options;
    const { host } = request;
    const queue = this.queues.get(host.name) ?? new HostQueue(host, now);
    this.queues.set(host.name, queue);

    for (let retries = 0; ; retries++) {
      const attempt = await this.whenAllowed(queue, signal, () =>
        this.send(request, queue, signal, onRequest),
      );
      if ('value' in attempt) return attempt.value;
      if (attempt.retry && retries === MAX_RETRIES) queue.giveUp(attempt.failure);
      if (!attempt.retry || retries === MAX_RETRIES) throw new LookupError(attempt.failure);
      queue.refuseIfDown();
      await pause(firstBackOffMs * 2 ** retries * (0.75 + Math.random() / 2), signal);
    }
  }

  /** A Retry-After holds back every request to that host, also those already in its queue. */
  private async whenAllowed<Value>(
    queue: HostQueue,
    signal: AbortSignal,
    send: () => Promise<Value>,
  ): Promise<Value> {
    const waitMs = (): number => queue.notBefore - this.options.now();
    for (;;) {
      queue.refuseIfDown();
      if (waitMs() > 0) await pause(waitMs(), signal);
      const sent = await queue.run(async () => (waitMs() > 0 ? null : { result: await send() }), signal);
      if (sent) return sent.result;
    }
  }

  private async send<Value>(
    request: Request<Value>,
    queue: HostQueue,
    signal: AbortSignal,
    onRequest: (record: RequestRecord) => void,
  ): Promise<Attempt<Value>> {
    const { fetch: send, now, gateway, timeoutMs = 8000 } = this.options;
    const { host, path, purpose } = request;
    if (!path.startsWith('/')) throw new Error('A path starts with a slash.');
    const base = gateway?.()?.replace(/\/+$/, '');
    const body = request.body === undefined ? null : JSON.stringify(request.body);
    const timeout = AbortSignal.timeout(timeoutMs);
    const time = now();
    let status: number | null = null;
    let attempt: Attempt<Value>;
    try {
      // No cookies, nothing cached on disk, and no redirect to a host that is not listed.
      const response = await send(base ? `${base}/${host.name}${path}` : `https://${host.name}${path}`, {
        method: body === null ? 'GET' : 'POST',
        headers: body === null ? {} : { 'content-type': 'application/json' },
        body,
        credentials: 'omit',
        cache: 'no-store',
        referrerPolicy: 'no-referrer',
        redirect: 'error',
        signal: AbortSignal.any([signal, timeout]),
      });
      status = response.status;
      const text = await readText(response);
      queue.answered();
      attempt =
        text === null
          ? { failure: `${host.name} sent a reply that is too large`, retry: false }
          : readReply(request, { status, text, json: parseExactly(text) });
      if ('failure' in attempt && attempt.retry) {
        const wait = retryAfterMs(response.headers.get('retry-after'), now());
        queue.notBefore = Math.max(queue.notBefore, now() + wait);
        if (wait > LONGEST_WAIT_MS) queue.giveUp(attempt.failure, wait);
      }
    } catch {
      const failure = signal.aborted
        ? 'Cancelled'
        : `${host.name} ${timeout.aborted ? 'did not answer in time' : 'could not be reached'}`;
      attempt = { failure, retry: true };
      // Each time-out costs seconds, so two of them are enough.
      if (!signal.aborted) queue.stayedSilent(failure, timeout.aborted ? 1.5 : 1);
    }
    onRequest({
      time,
      host: host.name,
      path,
      body,
      purpose,
      status,
      failure: 'failure' in attempt ? attempt.failure : null,
      durationMs: now() - time,
    });
    signal.throwIfAborted();
    return attempt;
  }
}
