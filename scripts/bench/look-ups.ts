/** The real balance sources and client, against stand-ins on loopback. */
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as pause } from 'node:timers/promises';
import { askSources } from '../../core/chains/source.ts';
import { balanceSources } from '../../core/live/plan.ts';
import { allHosts } from '../../core/live/services.ts';
import { HttpClient } from '../../core/net/client.ts';
import type { Http } from '../../core/net/http.ts';
import { standInServices, type Arrival } from '../stand-in/services.ts';
import { round } from './timing.ts';

const LATENCY_MS = 100;
const PAUSE_MS = 150;
const ACCOUNTS_A_HOST = 5;
/** One host each. Hosts that allow only a few requests a second, such as TON's, would set the time by themselves. */
const CURRENCIES = [
  'ripple',
  'stellar',
  'hedera',
  'algorand',
  'tezos',
  'stacks',
  'aptos',
  'sui',
  'cardano',
  'polkadot',
  'filecoin',
  'vechain',
  'casper',
  'mina',
  'ethereum',
  'polygon',
  'bsc',
  'base',
  'arbitrum',
  'optimism',
];

function limitsExceeded(arrivals: readonly Arrival[]): number {
  return allHosts().filter(({ name, rate }) => {
    const times = arrivals.filter(({ host }) => host === name).map(({ time }) => time);
    return times.some((time, i) => (times[i + rate.requests] ?? Infinity) - time < rate.perMs);
  }).length;
}

/** Each account is its source's well-known address, asked about afresh. */
async function check(http: Http, currencyId: string, accounts: number): Promise<void> {
  const sources = balanceSources.get(currencyId) ?? [];
  const outcomes = await askSources(http, sources, Array<string>(accounts).fill(sources[0]?.probe ?? ''));
  for (const outcome of outcomes)
    if ('failure' in outcome) throw new Error(`${currencyId}: ${outcome.failure}`);
}

export async function measureLookUps(): Promise<Record<string, number>> {
  const arrivals: Arrival[] = [];
  const server = createServer(await standInServices(LATENCY_MS, arrivals));
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const gateway = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  async function timed(work: (http: Http) => Promise<unknown>): Promise<number> {
    const http = new HttpClient({ fetch, now: Date.now, gateway: () => gateway }).session(
      new AbortController().signal,
    );
    const start = performance.now();
    await work(http);
    return performance.now() - start;
  }
  try {
    const together = await timed((http) =>
      Promise.all(CURRENCIES.map((id) => check(http, id, ACCOUNTS_A_HOST))),
    );
    const sent = arrivals.splice(0);
    const oneByOne = await timed(async (http) => {
      for (let turn = 0; turn < ACCOUNTS_A_HOST; turn++) {
        for (const id of CURRENCIES) await check(http, id, 1).then(() => pause(PAUSE_MS));
      }
    });
    return {
      hosts: new Set(sent.map(({ host }) => host)).size,
      requests: sent.length,
      'together ms': Math.round(together),
      'one by one ms': Math.round(oneByOne),
      'times sooner': round(oneByOne / together),
      'limits exceeded': limitsExceeded(sent),
    };
  } finally {
    server.close().closeAllConnections();
  }
}
