import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import { type AddressInfo, isIPv6 } from 'node:net';
import { ProviderError } from '../errors.ts';
import { assertOptions } from '../options.ts';
import { lanAddress } from './lan-address.ts';

/** Where to listen. */
export interface ListenOptions {
  /** Default: a free one. */
  port?: number;
  /** Default: `127.0.0.1`, this machine only. `0.0.0.0` opens the gateway to the network. */
  host?: string;
}

/** A server that a gateway started. */
export interface Listener {
  /** With no trailing slash. For `0.0.0.0` it names this machine's address on its default route. */
  url: string;
  port: number;
  /** Stops the server and drops its connections. */
  close(): Promise<void>;
}

const HEADERS_TIMEOUT_MS = 30_000;

/** Starts an HTTP server for `handler`. */
export async function listen(
  handler: RequestListener,
  options: ListenOptions,
  onError: (error: Error) => void,
): Promise<Listener> {
  assertOptions('listen', options, ['port', 'host']);
  // Node takes an empty host, as from an unset variable, to mean every interface.
  const host = options.host || '127.0.0.1';
  // Node's five-minute limit on a request would end long uploads. Stalled ones are cut by the gateway.
  const server = createServer({ requestTimeout: 0, headersTimeout: HEADERS_TIMEOUT_MS }, handler);
  try {
    await once(server.listen({ port: options.port ?? 0, host }), 'listening');
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    const reason = code === 'EADDRINUSE' ? 'it is in use. Choose another port' : message.replace(/\.$/, '');
    throw new ProviderError('CANNOT_LISTEN', `Cannot listen on ${host}:${options.port ?? 0}: ${reason}.`, {
      cause,
    });
  }
  // Running out of descriptors fails one accept, and must not end the process.
  server.on('error', onError);
  const { port } = server.address() as AddressInfo;
  const reachable = host === '0.0.0.0' || host === '::' ? await lanAddress() : host;
  return {
    url: `http://${isIPv6(reachable) ? `[${reachable}]` : reachable}:${port}`,
    port,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
