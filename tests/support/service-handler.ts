import { parseJsonOrUndefined } from '../../core/values.ts';
import type { Answer, Seen } from './services.ts';

/** Serves stand-ins under their own host names, or as a gateway, and records each request. */
export function serviceHandler(answer: (request: Seen) => Answer | undefined, requests: Seen[] = []) {
  return async (request, response) => {
    const time = Date.now();
    const text = Buffer.concat(await Array.fromAsync(request)).toString();
    const isGateway = /^(?:127\.0\.0\.1:|gateway\.)/.test(request.headers.host);
    const [, host, path] = /^\/([^/]+)(.*)$/.exec(
      isGateway ? request.url : `/${request.headers.host}${request.url}`,
    );
    const { pathname, searchParams: query } = new URL(path, 'https://service.test');
    const seen = {
      host,
      path,
      pathname,
      query,
      method: request.method,
      headers: request.headers,
      text,
      body: parseJsonOrUndefined(text),
      time,
    };
    requests.push(seen);
    const reply = answer(seen) ?? { status: 502, text: 'No stand-in for this request' };
    if (reply === 'drop') return void response.destroy();
    if (reply === 'hang') return;
    setTimeout(
      () =>
        response.writeHead(reply.status ?? 200, reply.headers).end(reply.text ?? JSON.stringify(reply.json)),
      reply.delayMs ?? 0,
    );
  };
}
