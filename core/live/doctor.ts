/** The connection check. It asks only about well-known public addresses. */
import { asLookupError, type Http } from '../net/http.ts';
import { allProbes } from './services.ts';

export interface ProbeResult {
  label: string;
  host: string;
  state: 'waiting' | 'ok' | 'failed';
  reason: string | null;
}

/** The results fill in as the answers come. */
export function checkConnections(http: Http): { results: ProbeResult[]; done: Promise<unknown> } {
  const results: ProbeResult[] = [];
  const runs = allProbes().map(async (probe) => {
    const result: ProbeResult = { label: probe.label, host: probe.host.name, state: 'waiting', reason: null };
    results.push(result);
    const failure = await probe.run(http).catch(asLookupError);
    Object.assign(result, failure ? { state: 'failed', reason: failure.message } : { state: 'ok' });
  });
  return { results, done: Promise.all(runs) };
}
