import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createServer } from 'node:https';
import type { AddressInfo, Socket } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import type { TLSSocket } from 'node:tls';
import { NearbyError, systemCode, wrapError } from '../errors.ts';
import { type Identity, presentedFingerprint } from '../identity/identity.ts';
import { hostAndPort } from '../peer.ts';
import { type Answer, answerFor, type Caller, type Exchange, refuse, respond } from './exchange.ts';

const MAX_CONNECTIONS = 256;
const HANDSHAKE_TIMEOUT_MS = 15_000;
const HEADERS_TIMEOUT_MS = 30_000;
const CLOSE_GRACE_MS = 1000;

/** Answers one kind of request. */
export type Route = (exchange: Exchange) => Answer | Promise<Answer>;

/** Handlers by method and path, as in `GET /api/localsend/v2/info`. */
export type Routes = ReadonlyMap<string, Route>;

/** A listening HTTPS server. */
export interface Server {
  readonly host: string;
  readonly port: number;
  close(): Promise<void>;
}

function listenFailure(address: { host: string; port: number }, cause: unknown): NearbyError {
  const what = `Cannot listen on ${hostAndPort(address)}`;
  if (systemCode(cause) !== 'EADDRINUSE') return wrapError('CANNOT_LISTEN', what, cause);
  const message = `${what}: the port is in use, perhaps by the LocalSend app. Close that, or choose another port.`;
  return new NearbyError('CANNOT_LISTEN', message, { cause });
}

/** Serves `routes` over TLS. Every client is asked for a certificate, and one without is let in as unproved. */
export async function startServer(
  identity: Identity,
  address: { host: string; port: number },
  routes: Routes,
): Promise<Server> {
  const sockets = new Set<Socket>();
  const answering = new Set<Promise<unknown>>();
  const callers = new WeakMap<Socket, Caller>();

  function callerOn(socket: Socket): Caller {
    const caller = callers.get(socket) ?? {
      host: (socket.remoteAddress ?? '').replace(/^::ffff:(?=\d+\.)/, ''),
      fingerprint: presentedFingerprint(socket as TLSSocket),
    };
    callers.set(socket, caller);
    return caller;
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const [path, ...search] = (request.url ?? '').split('?');
    const query = new URLSearchParams(search.join('?'));
    const exchange = { caller: callerOn(request.socket), query, request, response };
    const answered: Promise<unknown> = new Promise((resolve) => response.once('close', resolve));
    answering.add(answered);
    void answered.then(() => answering.delete(answered));
    const route = routes.get(`${request.method} ${path}`);
    try {
      respond(exchange, route ? await route(exchange) : refuse(404, 'Not found'));
    } catch (error) {
      respond(exchange, answerFor(error));
    }
  }

  const server = createServer(
    {
      cert: identity.certificate,
      key: identity.privateKey,
      requestCert: true,
      rejectUnauthorized: false,
      handshakeTimeout: HANDSHAKE_TIMEOUT_MS,
      headersTimeout: HEADERS_TIMEOUT_MS,
      // A large upload may take hours; its session has an idle limit instead.
      requestTimeout: 0,
    },
    handle,
  );
  server.maxConnections = MAX_CONNECTIONS;
  // closeAllConnections would miss those that are still in their handshake.
  server.on('connection', (socket: Socket) =>
    sockets.add(socket.once('close', () => sockets.delete(socket))),
  );
  await once(server.listen(address), 'listening').catch((error) => {
    throw listenFailure(address, error);
  });
  const bound = server.address() as AddressInfo;

  return {
    host: bound.address,
    port: bound.port,
    async close() {
      // An app may close as soon as a transfer is complete, and the sender must still hear that it was.
      await Promise.race([Promise.all(answering), delay(CLOSE_GRACE_MS, undefined, { ref: false })]);
      const closed = once(server.close(), 'close');
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
