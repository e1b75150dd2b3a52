import { once } from 'node:events';
import { createServer } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { createRestRemote } from '../src/rest.ts';
import { openPosts } from './setup.ts';

/** Serves a request handler on loopback for the rest of the test, and returns its address. */
export async function listen(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => {
    server.closeAllConnections();
    server.close();
  });
  return `http://127.0.0.1:${server.address().port}`;
}

/** A server that records each request and gives the next reply: `[status, body, headers]` or a function. */
export async function scripted(...replies) {
  const requests = [];
  const origin = await listen(async (request, response) => {
    const { method, url, headers } = request;
    requests.push({ line: `${method} ${url}`, headers, body: await text(request) });
    const reply = replies.shift() ?? [500, 'The script has ended.'];
    if (typeof reply === 'function') return reply(response);
    const [status, body = '', replyHeaders = {}] = reply;
    response.writeHead(status, replyHeaders);
    response.end(typeof body === 'string' || body instanceof Uint8Array ? body : JSON.stringify(body));
  });
  return { origin, requests, lines: () => requests.map(({ line }) => line) };
}

/** A repository whose REST remote talks to a {@link scripted} server. */
export async function against(replies, { rest = {}, ...options } = {}) {
  const server = await scripted(...replies);
  const posts = await openPosts({
    remote: createRestRemote({ url: `${server.origin}/posts`, ...rest }),
    ...options,
  });
  return { ...server, posts };
}
