import { Readable, Writable } from 'node:stream';
import * as web from '../src/index.ts';
import * as node from '../src/node.ts';

type Hooks = { write?: (chunk: Uint8Array) => unknown; close?: () => unknown };

/** Web and Node streams behind one shape, so that both pass the same suite. */
export const flavours = [
  {
    name: 'Web',
    api: web,
    source(chunks: Iterable<unknown> | AsyncIterable<unknown>) {
      const iterator = (async function* () {
        yield* chunks;
      })();
      const state = { cancelled: false, pulled: 0 };
      const stream = new ReadableStream(
        {
          async pull(controller) {
            const { done, value } = await iterator.next();
            if (done) return controller.close();
            state.pulled++;
            controller.enqueue(value);
          },
          cancel() {
            state.cancelled = true;
          },
        },
        { highWaterMark: 0 },
      );
      return { stream, state };
    },
    sink({ write, close }: Hooks = {}) {
      const state = { chunks: [] as Uint8Array[], closed: false, aborted: false };
      const stream = new WritableStream({
        start(controller) {
          controller.signal.addEventListener('abort', () => {
            state.aborted = true;
          });
        },
        async write(chunk) {
          await write?.(chunk);
          state.chunks.push(chunk);
        },
        async close() {
          await close?.();
          state.closed = true;
        },
      });
      return { stream, state };
    },
    write: (sink, chunk: Uint8Array) => sink.write(chunk),
    leave: (stream, reason?: Error) => stream.cancel(reason),
  },
  {
    name: 'Node',
    api: node,
    source(chunks: Iterable<unknown> | AsyncIterable<unknown>) {
      const iterator = (async function* () {
        yield* chunks;
      })();
      const state = { cancelled: false, pulled: 0 };
      const stream = new Readable({
        objectMode: true,
        highWaterMark: 0,
        read() {
          iterator.next().then(
            ({ done, value }) => {
              if (!done) state.pulled++;
              this.push(done ? null : value);
            },
            (error) => this.destroy(error),
          );
        },
        destroy(error, callback) {
          state.cancelled = !this.readableEnded;
          callback(error);
        },
      });
      return { stream, state };
    },
    sink({ write, close }: Hooks = {}) {
      const state = { chunks: [] as Uint8Array[], closed: false, aborted: false };
      const stream = new Writable({
        write(chunk, _encoding, callback) {
          (async () => {
            await write?.(chunk);
            state.chunks.push(chunk);
          })().then(() => callback(), callback);
        },
        final(callback) {
          (async () => {
            await close?.();
            state.closed = true;
          })().then(() => callback(), callback);
        },
        destroy(error, callback) {
          state.aborted = !state.closed;
          callback(error);
        },
      });
      return { stream, state };
    },
    write: (sink, chunk: Uint8Array) =>
      new Promise<void>((resolve, reject) =>
        sink.write(chunk, (error) => (error ? reject(sink.errored ?? error) : resolve())),
      ),
    leave: (stream, reason?: Error) => stream.on('error', () => {}).destroy(reason),
  },
];
