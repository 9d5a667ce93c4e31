import type { RequestListener } from 'node:http';

export interface Arrival {
  host: string;
  time: number;
}

type Serve = (options: { delayMs: number; requests: Arrival[] }) => Promise<RequestListener>;

/** The tests' stand-ins for every service. They are untyped, so they are loaded by a path that the type checker does not follow. */
export async function standInServices(delayMs = 300, requests: Arrival[] = []): Promise<RequestListener> {
  const path = new URL('../../tests/support/all-services.ts', import.meta.url).href;
  const { serveAll } = (await import(path)) as { serveAll: Serve };
  return serveAll({ delayMs, requests });
}
