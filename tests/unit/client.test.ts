import * as v from 'valibot';
import { expect, test } from 'vitest';
import { askSources, oneByOne } from '../../core/chains/source.ts';
import { Amount, readAs } from '../../core/net/http.ts';
import { startServices } from '../support/services.ts';

const hostOf = (name, extra = {}) => ({
  name,
  operator: 'Test',
  rate: { requests: 1000, perMs: 10 },
  ...extra,
});
const ask = (http, host, path = '/') => http.request({ host, path, purpose: 'Test', read: readAs(Amount) });
const failureOf = (promise) =>
  promise.then(
    () => null,
    (error) => error.message,
  );
const A = hostOf('a.example.test');

test('goes through the gateway without cookies, keeps big numbers exact, and records the request', async () => {
  const { client, abort, requests } = await startServices(() => ({
    text: '{"n":123456789012345678901234567890}',
  }));
  const records = [];
  const http = client.session(abort.signal, (record) => records.push(record));
  const { n } = await http.request({
    host: A,
    path: '/x?y=1',
    body: { a: 1 },
    purpose: 'Test',
    read: readAs(v.object({ n: Amount })),
  });
  expect(n).toBe(123456789012345678901234567890n);
  expect(requests).toMatchObject([
    { host: 'a.example.test', path: '/x?y=1', method: 'POST', body: { a: 1 } },
  ]);
  expect(
    Object.keys(requests[0].headers).filter((name) => /cookie|referer|authorization/.test(name)),
  ).toEqual([]);
  expect(records).toMatchObject([
    { host: 'a.example.test', path: '/x?y=1', body: '{"a":1}', status: 200, failure: null },
  ]);
});

test.each(['1.5', '-1', '1e30', '"0x5"', '""', 'null'])('%s is no amount', async (text) => {
  const { http } = await startServices(() => ({ text }));
  expect(await failureOf(ask(http, A))).toMatch(/not expected/);
});

test('retries five times, and then leaves that host alone until it is forgiven', async () => {
  const { http, client, requests } = await startServices(() => ({ status: 503, text: '' }));
  expect([await failureOf(ask(http, A)), requests.length]).toEqual(['a.example.test answered HTTP 503', 6]);
  expect([await failureOf(ask(http, A)), requests.length]).toEqual(['a.example.test answered HTTP 503', 6]);
  client.forgive();
  await failureOf(ask(http, A));
  expect(requests).toHaveLength(12);
});

test.each([
  ['a refusal', { status: 403, text: '' }],
  ['a wrong shape', { json: {} }],
])('does not retry %s', async (_, reply) => {
  const { http, requests } = await startServices(() => reply);
  await failureOf(ask(http, A));
  expect(requests).toHaveLength(1);
});

test('follows no redirect', async () => {
  const { http, requests } = await startServices(({ host }) =>
    host === A.name ? { status: 302, headers: { location: '/b.example.test/' }, text: '' } : { text: '5' },
  );
  expect(await failureOf(ask(http, A))).toMatch(/could not be reached/);
  expect(requests.filter(({ host }) => host !== A.name)).toEqual([]);
});

test('Retry-After holds back every request to that host', async () => {
  const { client, abort, requests } = await startServices(() =>
    requests.length === 1 ? { status: 429, headers: { 'retry-after': '1' }, text: '' } : { text: '5' },
  );
  const http = client.session(abort.signal);
  const slow = hostOf('a.example.test', { rate: { requests: 1, perMs: 400 } });
  expect(await Promise.all([ask(http, slow), ask(http, slow)])).toEqual([5n, 5n]);
  expect(requests.slice(1).filter(({ time }) => time < requests[0].time + 1000)).toEqual([]);
});

test('a long Retry-After fails at once, and outlasts forgiveness', async () => {
  const { http, client, requests } = await startServices(() => ({
    status: 429,
    headers: { 'retry-after': '3600' },
    text: '',
  }));
  await failureOf(ask(http, A));
  client.forgive();
  expect([await failureOf(ask(http, A)), requests.length]).toEqual([expect.stringMatching(/limiting/), 1]);
});

test('keeps within a host’s rate, while other hosts go ahead', async () => {
  const { client, abort, requests } = await startServices(() => ({ text: '5' }));
  const http = client.session(abort.signal);
  const limited = hostOf('slow.example.test', { rate: { requests: 2, perMs: 1000 } });
  await ask(http, A);
  await Promise.all([...Array.from({ length: 4 }, () => ask(http, limited)), ask(http, A)]);
  expect(requests.slice(-2).map(({ host }) => host)).toEqual([limited.name, limited.name]);
  const times = requests.filter(({ host }) => host === limited.name).map(({ time }) => time);
  expect(times.filter((time) => time < times[0] + 900)).toHaveLength(2);
});

test('a spent quota fails without a request', async () => {
  const { http, requests } = await startServices(() => ({ text: '5' }));
  const scarce = hostOf('a.example.test', { quota: { requests: 2, perMs: 3_600_000 } });
  expect([await Promise.all([1, 2, 3].map(() => failureOf(ask(http, scarce)))), requests.length]).toEqual([
    [null, null, expect.stringMatching(/no more requests/)],
    2,
  ]);
});

test.each(['hang', 'drop'])('a dead host (%s) is given up for all that wait on it', async (fault) => {
  const { http, requests } = await startServices(() => fault, { timeoutMs: 200 });
  const failures = await Promise.all(Array.from({ length: 100 }, () => failureOf(ask(http, A))));
  expect(failures.filter((failure) => !/did not answer|could not be reached/.test(failure))).toEqual([]);
  expect(requests.length).toBeLessThan(15);
});

test('cancelling stops what is under way and what is queued', async () => {
  const { http, abort, requests } = await startServices(() => 'hang');
  const all = Promise.allSettled(Array.from({ length: 50 }, () => ask(http, A)));
  await expect.poll(() => requests.length).toBe(6);
  abort.abort();
  expect([...new Set((await all).map(({ reason }) => reason.name)), requests.length]).toEqual([
    'AbortError',
    6,
  ]);
});

test('each question falls back on its own, and a partial answer is kept unless a whole one comes', async () => {
  const replies = { 'a/1': '1', 'a/3': '0', 'a/4': '0', 'b/2': '2', 'b/3': '3' };
  const { http, requests } = await startServices(({ host, path }) => ({
    text: replies[host[0] + path] ?? '{}',
  }));
  const sources = ['a', 'b']
    .map((name) => hostOf(`${name}.example.test`))
    .map((host) => ({ host, ...oneByOne((http, n) => ask(http, host, `/${n}`)) }));
  const settled = [];
  const outcomes = await askSources(http, sources, [1, 2, 3, 4, 5], {
    isPartial: (answer) => answer === 0n,
    onOutcome: (position) => settled.push(position),
  });
  expect(outcomes.map(({ answer, host, failure }) => failure ?? `${answer} ${host[0]}`)).toEqual([
    '1 a',
    '2 b',
    '3 b',
    '0 a',
    expect.stringMatching(/^a\.example.*; b\.example/),
  ]);
  expect([settled.sort(), requests.length]).toEqual([[0, 1, 2, 3, 4], 9]);
});
