import { Readable } from 'node:stream';
import type { Chunks } from '../codec.ts';

/**
 * A Node stream of the chunks that `generate` gives. Unlike `Readable.from`, destroying it aborts a signal
 * at once, which closes a source that the generator is stuck waiting on.
 */
export function toNodeStream(generate: (stopped: AbortSignal) => Chunks): Readable {
  const stop = new AbortController();
  const chunks = generate(stop.signal)[Symbol.asyncIterator]();
  return new Readable({
    read() {
      chunks.next().then(
        ({ done, value }) => this.push(done ? null : value),
        (error) => this.destroy(error),
      );
    },
    destroy(error, callback) {
      stop.abort(error ?? undefined);
      chunks.return?.().catch(() => {});
      callback(error);
    },
  });
}
