import type { Host } from './host.ts';
import type { Http } from './http.ts';

/** One line of the connection check: asks a service about something public. */
export interface Probe {
  /** "Solana balance". */
  label: string;
  host: Host;
  /** Rejects with a LookupError unless the service answers in the expected shape. */
  run(http: Http): Promise<void>;
}
