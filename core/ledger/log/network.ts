import { memoize } from '../../collections.ts';
import { asCount, asLabel, asObject, asText } from '../../values.ts';
import type { LogEntry } from './entry.ts';

export interface NetworkCall {
  via: 'http' | 'rtk';
  method: string | null;
  /** RTK Query logs no URL; its calls have `api/endpoint` here. */
  target: string;
  /** Null when the request was not logged, as is the default. */
  requestIndex: number | null;
  replyIndex: number | null;
  /** `skipped`: RTK dropped a duplicate or the app cancelled it. `unanswered`: no reply is logged. */
  outcome: 'ok' | 'failed' | 'skipped' | 'unanswered';
  status: number | null;
  durationMs: number | null;
  /** What the failure said. */
  detail: string;
}

export interface NetworkCounts {
  httpRequests: number;
  httpSuccesses: number;
  httpFailures: number;
  rtkRequests: number;
  rtkRejected: number;
  rtkFailures: number;
}

export interface NetworkFacts {
  calls: NetworkCall[];
  counts: NetworkCounts;
}

// Covers `503 get URL (12ms): text` and 1.x's `✖📡  HTTP 503 GET URL – text – failed after 12ms`.
const HTTP_LINE = /(?:\b([1-5]\d\d) )?\b(get|post|put|patch|delete|head|options) (\S+)/i;
const RTK_ACTION = /(?<api>\w{1,60})\/execute(?:Query|Mutation)\/(?<phase>pending|fulfilled|rejected)$/;
const DURATION = /(?:\(|after |in )(\d{1,16})ms/;

/** With network logs off, the "duration" is the time since 1970. */
const LONGEST_REAL_DURATION = 86_400_000;

function newCall(via: NetworkCall['via'], method: string | null, target: string): NetworkCall {
  return {
    via,
    method,
    target,
    requestIndex: null,
    replyIndex: null,
    outcome: 'unanswered',
    status: null,
    durationMs: null,
    detail: '',
  };
}

function parseHttpLine({ message, data }: LogEntry): {
  status: number | null;
  method: string | null;
  url: string;
  rest: string;
} {
  const match = HTTP_LINE.exec(message.slice(0, 4000));
  if (!match) {
    const url = /\S+:\/\/\S+/.exec(message.slice(0, 400))?.[0] ?? '';
    return { status: null, method: asLabel(data.method)?.toUpperCase() ?? null, url, rest: message };
  }
  return {
    status: match[1] ? Number(match[1]) : null,
    method: match[2]?.toUpperCase() ?? null,
    url: match[3] ?? '',
    rest: message.slice(match.index + match[0].length),
  };
}

export class NetworkReader {
  private readonly rtkActionIn = memoize((message) => RTK_ACTION.exec(message.slice(-120))?.groups ?? null);
  private readonly calls: NetworkCall[] = [];
  private readonly openHttp = new Map<string, { calls: NetworkCall[]; answered: number }>();
  private readonly openRtk = new Map<unknown, { call: NetworkCall; time: number | null }>();
  private readonly counts: NetworkCounts = {
    httpRequests: 0,
    httpSuccesses: 0,
    httpFailures: 0,
    rtkRequests: 0,
    rtkRejected: 0,
    rtkFailures: 0,
  };

  /** Returns the call that this entry ends, if it ends one. */
  visit(entry: LogEntry): NetworkCall | null {
    switch (entry.type) {
      case 'network':
        this.openRequest(entry);
        return null;
      case 'network-success':
      case 'network-error':
      case 'network-down':
        return this.closeRequest(entry);
      case 'action':
        return this.visitRtk(entry);
      default:
        return null;
    }
  }

  finish(): NetworkFacts {
    return { calls: this.calls, counts: this.counts };
  }

  private add(call: NetworkCall): NetworkCall {
    this.calls.push(call);
    return call;
  }

  private openRequest(entry: LogEntry): void {
    const { method, url } = parseHttpLine(entry);
    const call = this.add(newCall('http', method, url));
    call.requestIndex = entry.logIndex;
    const key = `${method} ${url}`;
    const queue = this.openHttp.get(key);
    if (queue) queue.calls.push(call);
    else this.openHttp.set(key, { calls: [call], answered: 0 });
    this.counts.httpRequests++;
  }

  private closeRequest(entry: LogEntry): NetworkCall {
    const { status, method, url, rest } = parseHttpLine(entry);
    // There is no request id: a reply goes to the oldest open request like it.
    const queue = this.openHttp.get(`${method} ${url}`);
    const waiting = queue && queue.answered < queue.calls.length ? queue.calls[queue.answered++] : undefined;
    const call = waiting ?? this.add(newCall('http', method, url));
    const duration = Number(DURATION.exec(rest)?.[1]);
    call.replyIndex = entry.logIndex;
    call.status = status;
    call.durationMs = duration < LONGEST_REAL_DURATION ? duration : null;
    if (entry.type === 'network-success') {
      call.outcome = 'ok';
      this.counts.httpSuccesses++;
    } else {
      call.outcome = 'failed';
      call.detail = rest.replace(/^ \(\d+ms\):? ?|^ \S /, '');
      this.counts.httpFailures++;
    }
    return call;
  }

  private visitRtk({ message, raw, time, logIndex }: LogEntry): NetworkCall | null {
    const action =
      raw.queryArg === undefined && raw.requestId === undefined ? null : this.rtkActionIn(message);
    if (!action) return null;
    const { api, phase } = action;
    const create = (): NetworkCall =>
      this.add(newCall('rtk', null, `${api}/${asLabel(asObject(raw.queryArg).endpointName) ?? 'unknown'}`));
    if (phase === 'pending') {
      this.openRtk.set(raw.requestId, { call: Object.assign(create(), { requestIndex: logIndex }), time });
      this.counts.rtkRequests++;
      return null;
    }

    const open = this.openRtk.get(raw.requestId);
    this.openRtk.delete(raw.requestId);
    const call = open?.call ?? create();
    call.replyIndex = logIndex;
    call.durationMs = time !== null && open?.time ? time - open.time : null;
    call.outcome = 'ok';
    if (phase === 'fulfilled') return call;

    this.counts.rtkRejected++;
    const error = asObject(raw.error);
    const payload = asObject(raw.payload);
    call.outcome = error.name === 'ConditionError' || error.name === 'AbortError' ? 'skipped' : 'failed';
    if (call.outcome === 'failed') this.counts.rtkFailures++;
    call.status = asCount(payload.status) ?? asCount(payload.originalStatus);
    call.detail = [payload.status, payload.error, payload.data, asObject(payload.data).message, error.message]
      .filter((part) => asText(part) && part !== 'Rejected')
      .join(' ');
    return call;
  }
}
