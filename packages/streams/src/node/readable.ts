import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { cancelled } from '../errors.ts';
import type { ProgressOptions } from '../progress.ts';
import {
  type CapOptions,
  capStage,
  type Digested,
  digestStage,
  type Hash,
  observeStage,
  type Pull,
  type Stage,
  type ThrottleOptions,
  throttleStage,
} from '../stages.ts';
import { requireBytes, requireStream } from '../validate.ts';

function pullFrom(source: Readable): Pull {
  requireStream('source', source, 'Node Readable');
  // Streams of the `readable-stream` package have only the plain iterator.
  const chunks = source.iterator?.({ destroyOnReturn: false }) ?? source[Symbol.asyncIterator]();
  return async () => {
    const { done, value } = await chunks.next();
    if (done) return undefined;
    return typeof value === 'string'
      ? Buffer.from(value, source.readableEncoding ?? 'utf8')
      : requireBytes(value);
  };
}

function through(source: Readable, stage: Stage): Readable {
  const stop = new AbortController();
  const pull = stage(pullFrom(source), stop.signal);
  const output = new Readable({
    // Reading ahead would count bytes that nobody has taken.
    highWaterMark: 0,
    async read() {
      try {
        let chunk = await pull();
        // Node does not ask again after an empty push.
        while (chunk?.byteLength === 0) chunk = await pull();
        this.push(chunk ?? null);
      } catch (error) {
        this.destroy(error as Error);
      }
    },
    destroy(error, callback) {
      stop.abort(error ?? cancelled());
      // A duplex that was read to its end may still have something to write.
      if (!source.readableEnded) source.destroy();
      callback(error);
    },
  });
  source.on('error', (error) => output.destroy(error));
  return output;
}

/** A stream that is safe to pipe: Node throws where nobody can catch it when an object meets a byte sink. */
export function asBytes(stream: Readable): Readable {
  return stream.readableObjectMode || stream.readableEncoding ? through(stream, (pull) => pull) : stream;
}

/** The same bytes, with progress reported as they are read. */
export function observeReadable(stream: Readable, options: ProgressOptions): Readable {
  return through(stream, observeStage(options));
}

/** The same bytes, no faster than a rate. */
export function throttle(stream: Readable, options: ThrottleOptions): Readable {
  return through(stream, throttleStage(options));
}

/** The same bytes, failing with `TOO_LARGE` and destroying the source once they pass `maxBytes`. */
export function capSize(stream: Readable, options: CapOptions): Readable {
  return through(stream, capStage(options));
}

/**
 * The same bytes, hashed as they are read, with SHA-256 unless `hash` is given.
 * With `expected` (hex), any other digest fails the stream.
 */
export function digest(
  stream: Readable,
  options: { hash?: Hash | undefined; expected?: string | undefined } = {},
): Digested<Readable> {
  const hashing = digestStage(options.hash ?? createHash('sha256'), options.expected);
  return { stream: through(stream, hashing.stage), digest: hashing.digest };
}
