import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';

/** A server that only this computer can reach. */
export interface LoopbackServer {
  url: string;
  close(): Promise<void>;
}

/** Serves an app on `127.0.0.1`. */
export async function listenOnLoopback(app: Hono, port: number): Promise<LoopbackServer> {
  const listener = getRequestListener(app.fetch, { overrideGlobalObjects: false });
  // Node's five-minute limit on a request would cut a large upload.
  const server = createServer({ requestTimeout: 0 }, listener);
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
