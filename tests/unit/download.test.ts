import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { download } from '../../core/net/download.ts';
import { nameFromUrl } from '../../core/net/url-name.ts';

const ROUTES = {
  '/file': (response) =>
    response
      .writeHead(200, {
        'content-disposition': "attachment; filename*=UTF-8''my%20log.txt",
        'content-length': 5,
      })
      .end('hello'),
  '/huge': (response) => response.writeHead(200, { 'content-length': 300e6 }).write('x'),
  '/endless': (response) => response.write('x'.repeat(5000)),
  '/silent': () => undefined,
  '/dropped': (response) =>
    response.writeHead(200, { 'content-length': 99 }).write('x', () => response.destroy()),
  '/access/unauthenticated': (response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end('<p>'),
};

const server = createServer(({ url }, response) => {
  if (url.startsWith('/to/')) response.writeHead(302, { location: url.slice(3) }).end();
  else if (url in ROUTES) ROUTES[url](response);
  else response.writeHead(Number(url.slice(1)), { 'retry-after': '7' }).end();
});
const get = (path, options = {}) =>
  download(`http://127.0.0.1:${server.address().port}${path}`, { fetch, ...options });

beforeAll(() => new Promise((resolve) => server.listen(0, '127.0.0.1', resolve)));
afterAll(() => server.close().closeAllConnections());

test('follows redirects, and reports progress and the name', async () => {
  const progress = [];
  const { bytes, name } = await get('/to/to/file', { onProgress: (...step) => progress.push(step) });
  expect([new TextDecoder().decode(bytes), name, progress]).toEqual(['hello', 'my log.txt', [[5, 5]]]);
});

test.each([
  ['/404', 'expired', /expired/],
  ['/to/403', 'expired', /expired/],
  ['/403', 'forbidden', /expired, or you are not signed in/],
  ['/401', 'login-page', /login page/],
  ['/to/access/unauthenticated', 'login-page', /login page/],
  ['/429', 'download', /7 seconds/],
  ['/503', 'download', /HTTP 503/],
  ['/huge', 'limit', /200 MB/],
  ['/dropped', 'download', /connection dropped/],
])('%s is refused as %s', async (path, code, words) => {
  const error = await get(path).catch((refusal) => refusal);
  expect([error.code, `${error.message} ${error.nextStep}`]).toEqual([code, expect.stringMatching(words)]);
});

test('stops a reply that declares no size at the limit', () =>
  expect(get('/endless', { maxBytes: 1000 })).rejects.toMatchObject({ code: 'limit' }));

test.each(['/silent', '/endless'])('gives up on %s', (path) =>
  expect(get(path, { stallMs: 300 })).rejects.toThrow(/stopped answering/),
);

test('can be cancelled', async () => {
  const abort = new AbortController();
  await expect(
    get('/endless', { signal: abort.signal, onProgress: () => abort.abort() }),
  ).rejects.toMatchObject({ name: 'AbortError' });
});

test('names a file from its link', () => {
  const paths = [
    '/attachments/token/abc/?name=my+log%281%29.txt',
    '/attachments/token/secret/',
    '/sc/attachments/v2/1/a%20b.txt',
    '/100%',
  ];
  expect(paths.map((path) => nameFromUrl(`https://a.example.test${path}`))).toEqual([
    'my log(1).txt',
    'attachment',
    'a b.txt',
    '100%',
  ]);
});
