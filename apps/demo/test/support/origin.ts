import { once } from 'node:events';
import { createServer } from 'node:http';
import { onTestFinished } from 'vitest';

/** Starts a server on loopback for the running test, and gives its address. */
export async function serve(handler) {
  const server = createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** Serves `content` at any path, with ranges. It sends the first half, and the rest once it is released. */
export async function serveHalf(content) {
  const half = content.length / 2;
  const starts = [];
  let release: (value?: unknown) => void;
  const released = new Promise((resolve) => {
    release = resolve;
  });
  const url = await serve(async (request, response) => {
    const start = Number(/\d+/.exec(request.headers.range ?? '0')[0]);
    starts.push(start);
    response.writeHead(start > 0 ? 206 : 200, {
      etag: '"1"',
      'accept-ranges': 'bytes',
      'content-length': content.length - start,
      ...(start > 0 && { 'content-range': `bytes ${start}-${content.length - 1}/${content.length}` }),
    });
    response.write(content.subarray(start, half));
    await released;
    response.end(content.subarray(Math.max(start, half)));
  });
  return { url, starts, release };
}
