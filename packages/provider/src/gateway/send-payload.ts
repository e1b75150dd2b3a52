import { OutgoingMessage, type ServerResponse } from 'node:http';
import type { BufferPool } from './buffer-pool.ts';
import type { Payload } from './reply.ts';

/** A client that takes a chunk within this time gets large ones. */
const FAST_WRITE_MS = 100;

/** Starts something on a response and waits for it. False when the response closed first. */
function untilDone(
  response: ServerResponse,
  start: (done: (error?: unknown) => void) => void,
): Promise<boolean> {
  if (response.destroyed || response.socket?.destroyed) return Promise.resolve(false);
  return new Promise((resolve) => {
    const { socket } = response;
    const onClose = (): void => resolve(false);
    response.once('close', onClose);
    start((error) => {
      response.off('close', onClose);
      // Node also reports a write as done when it was dropped with its socket.
      resolve(!error && !socket?.destroyed);
    });
  });
}

/** Sends through two reused buffers, reading the next chunk while the previous one is written. */
async function sendDirect(
  response: ServerResponse,
  { transfer }: Payload,
  { length, fill }: NonNullable<Payload['direct']>,
  pool: BufferPool,
): Promise<boolean> {
  let isFast = true;
  let writing = Promise.resolve(true);

  async function write(buffer: Buffer, isLast: boolean): Promise<boolean> {
    const startedAt = performance.now();
    const written = await untilDone(response, (done) => {
      transfer.moved(buffer.length);
      if (isLast) response.end(buffer, done);
      else response.write(buffer, done);
    });
    isFast = performance.now() - startedAt < FAST_WRITE_MS;
    pool.give(buffer);
    return written;
  }

  for (let offset = 0; offset < length; ) {
    const buffer = pool.take(length - offset, isFast);
    let isWanted = false;
    try {
      await fill(buffer, offset);
      isWanted = await writing;
    } finally {
      if (!isWanted) pool.give(buffer);
    }
    if (!isWanted) return false;
    offset += buffer.length;
    writing = write(buffer, offset === length);
  }
  return writing;
}

async function sendChunks(response: ServerResponse, { transfer, chunks }: Payload): Promise<boolean> {
  for await (const chunk of chunks()) {
    const written = await untilDone(response, (done) => {
      transfer.moved(chunk.length);
      if (response.write(chunk)) done();
      else onDrain(response, done);
    });
    if (!written) return false;
  }
  return untilDone(response, (done) => response.once('finish', done).end());
}

const waitingForDrain = new WeakMap<ServerResponse, () => void>();

/** One listener for the whole response: `compression` redirects adding a drain listener, but not removing it. */
function onDrain(response: ServerResponse, done: () => void): void {
  if (!waitingForDrain.has(response)) response.on('drain', () => waitingForDrain.get(response)?.());
  waitingForDrain.set(response, done);
}

/** Sends a body with back-pressure and ends the response. Tells whether all of it left. */
export function sendPayload(response: ServerResponse, payload: Payload, pool: BufferPool): Promise<boolean> {
  // Middleware that wraps `write` may hold on to a chunk or drop its callback, so it gets fresh ones.
  const { write, end } = OutgoingMessage.prototype;
  const isUnwrapped = response.write === write && response.end === end;
  return isUnwrapped && payload.direct?.length
    ? sendDirect(response, payload, payload.direct, pool)
    : sendChunks(response, payload);
}
