import { once } from 'node:events';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import { ProviderError } from '../errors.ts';
import { createBatcher } from './batcher.ts';
import { createBufferPool } from './buffer-pool.ts';
import type { Context } from './context.ts';
import { respond } from './respond.ts';
import { sendPayload } from './send-payload.ts';
import type { GatewayRequest } from './visit.ts';

/** Closing on a client that is still sending would lose it the refusal, so its body is dropped for a while. */
const LINGER_MS = 5000;

function reset(socket: Socket): void {
  try {
    // Unlike a plain close, this discards the megabytes that the kernel has yet to send.
    if (socket.writableEnded) socket.destroy();
    else socket.resetAndDestroy();
  } catch {
    // TLS and Unix sockets cannot be reset.
    socket.destroy();
  }
}

function toGatewayRequest(request: IncomingMessage): GatewayRequest {
  const { method = 'GET', url = '/', headers, socket } = request;
  const mark = url.indexOf('?');
  return {
    method,
    path: mark === -1 ? url : url.slice(0, mark),
    query: mark === -1 ? '' : url.slice(mark + 1),
    header: (name) => headers[name]?.toString(),
    body() {
      if (!request.readableDidRead) return request.iterator({ destroyOnReturn: false });
      throw new ProviderError(
        'INVALID_ARGUMENT',
        'The body was read already. Mount the gateway before parsers.',
      );
    },
    cut: () => void (socket.destroyed || reset(socket)),
  };
}

function dropUnreadBody(request: IncomingMessage): void {
  request.resume();
  if (request.complete) return;
  const { socket } = request;
  setTimeout(() => request.complete || socket.destroy(), LINGER_MS).unref();
}

/** The handler for `node:http`, Express, Connect and their like. */
export function createNodeHandler(
  context: Context,
): (request: IncomingMessage, response: ServerResponse) => void {
  const pool = createBufferPool();
  const nextBatch = createBatcher();
  const lastSent = new WeakMap<Socket, { bytesRead: number; cutLate: () => void }>();

  /**
   * A response has "left whole" once the kernel has it, which for a small file is at once. A client that
   * goes away before reading it all resets the connection, without having asked for anything more.
   */
  function watchForLateCut(socket: Socket, cutLate: () => void): void {
    if (!lastSent.has(socket)) {
      socket.once('close', (hadError) => {
        const last = lastSent.get(socket);
        if (hadError && last?.bytesRead === socket.bytesRead) last.cutLate();
      });
    }
    lastSent.set(socket, { bytesRead: socket.bytesRead, cutLate });
  }

  async function handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { socket } = request;
    // A pipelined request waits for its turn here, holding no file.
    if (response.socket === null) await once(response, 'socket');
    await nextBatch();
    const { status, headers, body } = await respond(context, toGatewayRequest(request));
    dropUnreadBody(request);
    if (typeof body !== 'object') return void response.writeHead(status, headers).end(body);

    let whole = false;
    try {
      whole = await sendPayload(response.writeHead(status, headers), body, pool);
    } finally {
      body.transfer.end(whole);
    }
    if (whole && body.transfer.cutLate) watchForLateCut(socket, body.transfer.cutLate);
  }

  return (request, response) => {
    handle(request, response).catch((error) => {
      // The status has gone out, so only a broken connection can tell the client that the body is not whole.
      response.destroy();
      context.emit({ type: 'error', error });
    });
  };
}
