import { cancelled } from '../errors.ts';
import type { ProgressOptions } from '../progress.ts';
import {
  type CapOptions,
  capStage,
  type Digested,
  digestStage,
  type Hash,
  observeStage,
  type Stage,
  type ThrottleOptions,
  throttleStage,
} from '../stages.ts';
import { requireBytes, requireStream } from '../validate.ts';

type ByteStream = ReadableStream<Uint8Array>;

function through(source: ByteStream, stage: Stage): ByteStream {
  requireStream('source', source, 'Web ReadableStream');
  const reader = source.getReader();
  const stop = new AbortController();
  const pull = stage(async () => {
    const { done, value } = await reader.read();
    // Cancelling ends a pending read as if the source were complete.
    stop.signal.throwIfAborted();
    return done ? undefined : requireBytes(value);
  }, stop.signal);

  function cancel(reason: unknown): Promise<void> {
    stop.abort(reason ?? cancelled());
    return reader.cancel(reason);
  }

  return new ReadableStream(
    {
      async pull(controller) {
        try {
          const chunk = await pull();
          if (chunk) controller.enqueue(chunk);
          else controller.close();
        } catch (error) {
          cancel(error).catch(() => {});
          throw error;
        }
      },
      cancel,
    },
    // Reading ahead would count bytes that nobody has taken.
    { highWaterMark: 0 },
  );
}

/** The same bytes, with progress reported as they are read. */
export function observeReadable(stream: ByteStream, options: ProgressOptions): ByteStream {
  return through(stream, observeStage(options));
}

/** The same bytes, no faster than a rate. */
export function throttle(stream: ByteStream, options: ThrottleOptions): ByteStream {
  return through(stream, throttleStage(options));
}

/** The same bytes, failing with `TOO_LARGE` and cancelling the source once they pass `maxBytes`. */
export function capSize(stream: ByteStream, options: CapOptions): ByteStream {
  return through(stream, capStage(options));
}

/** The same bytes, hashed as they are read. With `expected` (hex), any other digest fails the stream. */
export function digest(
  stream: ByteStream,
  options: { hash: Hash; expected?: string | undefined },
): Digested<ByteStream> {
  const hashing = digestStage(options.hash, options.expected);
  return { stream: through(stream, hashing.stage), digest: hashing.digest };
}
