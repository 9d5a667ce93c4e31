import PQueue from 'p-queue';
import type { Host } from './host.ts';
import { LookupError } from './http.ts';

const CONCURRENCY = 6;
/** Requests reach a host a little later than they leave, and not all by the same amount. */
const JITTER_MARGIN = 1.1;
const SILENCES_BEFORE_GIVING_UP = 3;
const DOWN_FOR_MS = 30_000;

/** One host's queue and health, shared by every case. */
export class HostQueue {
  private readonly host: Host;
  private readonly now: () => number;
  private readonly queue: PQueue;
  private sent: number[] = [];
  private silences = 0;
  private down: { until: number; reason: string } | null = null;
  /** Requests that are waiting fail with the host, instead of each finding out for itself. */
  private waiting = new AbortController();
  /** As the host itself asked, with Retry-After. */
  notBefore = 0;

  constructor(host: Host, now: () => number) {
    this.host = host;
    this.now = now;
    const { requests, perMs } = host.rate;
    this.queue = new PQueue({
      concurrency: CONCURRENCY,
      intervalCap: requests,
      interval: Math.ceil(perMs * JITTER_MARGIN),
      strict: true,
    });
  }

  async run<Value>(send: () => Promise<Value>, signal: AbortSignal): Promise<Value> {
    this.refuseIfDown();
    const leaveQueue = new AbortController();
    const stop = AbortSignal.any([signal, this.waiting.signal]);
    const leave = (): void => leaveQueue.abort(stop.reason);
    stop.addEventListener('abort', leave);
    signal.throwIfAborted();
    try {
      return await this.queue.add(
        () => {
          stop.removeEventListener('abort', leave);
          this.spendQuota();
          return send();
        },
        { signal: leaveQueue.signal },
      );
    } finally {
      stop.removeEventListener('abort', leave);
    }
  }

  answered(): void {
    this.silences = 0;
  }

  stayedSilent(reason: string, weight: number): void {
    this.silences += weight;
    if (this.silences >= SILENCES_BEFORE_GIVING_UP) this.giveUp(reason);
  }

  giveUp(reason: string, forMs = DOWN_FOR_MS): void {
    this.down = { until: this.now() + forMs, reason };
    this.silences = 0;
    this.waiting.abort(new LookupError(reason));
    this.waiting = new AbortController();
  }

  /** For the agent's own retry. A wait that the host asked for still holds. */
  forgive(): void {
    if (this.notBefore <= this.now()) this.down = null;
  }

  refuseIfDown(): void {
    if (this.down && this.now() < this.down.until) throw new LookupError(this.down.reason);
  }

  private spendQuota(): void {
    const { quota, name } = this.host;
    if (!quota) return;
    this.sent = this.sent.filter((time) => this.now() - time < quota.perMs);
    if (this.sent.length >= quota.requests) throw new LookupError(`${name} allows no more requests for now`);
    this.sent.push(this.now());
  }
}
