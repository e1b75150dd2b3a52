import { cancelled } from '../errors.ts';
import { bufferSize, type PipeOptions } from '../pipe-options.ts';
import { requireBytes } from '../validate.ts';

/** The writing end of a pipe: a `WritableStream` that can also be written to directly. */
export interface PipeSink extends WritableStream<Uint8Array> {
  /** Resolves once the chunk is copied into the buffer, so its memory can be reused. */
  write(chunk: Uint8Array): Promise<void>;
  /** Aborts when the reader leaves. */
  readonly signal: AbortSignal;
}

/** Adds the conveniences of a `PipeSink`, and a way to close it even if its writer was never released. */
function asPipeSink(
  stream: WritableStream<Uint8Array>,
  signal: AbortSignal,
): [PipeSink, () => Promise<void>] {
  const acquire = stream.getWriter.bind(stream);
  let lastWriter: WritableStreamDefaultWriter<Uint8Array> | undefined;
  const sink = Object.assign(stream, {
    signal,
    getWriter(): WritableStreamDefaultWriter<Uint8Array> {
      lastWriter = acquire();
      return lastWriter;
    },
    write(chunk: Uint8Array): Promise<void> {
      const writer = acquire();
      const written = writer.write(chunk);
      writer.releaseLock();
      return written;
    },
  });
  return [sink, () => (stream.locked && lastWriter ? lastWriter : stream).close()];
}

/**
 * Turns code that writes into a stream that is read. The stream ends when `produce` resolves and fails
 * when it throws; when the reader cancels, the next write rejects with the reader's reason.
 */
export function pipe(
  produce: (sink: PipeSink) => Promise<void> | void,
  options: PipeOptions = {},
): ReadableStream<Uint8Array> {
  const bufferBytes = bufferSize(options);
  const stop = new AbortController();
  let wakeWriter = (): void => {};

  async function run(output: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const room = (): number => Math.ceil(output.desiredSize ?? 0);
    let markClosed = (): void => {};
    const closed = new Promise<void>((resolve) => {
      markClosed = resolve;
    });
    const fail = (error: unknown): void => {
      stop.abort(error);
      output.error(error);
      wakeWriter();
    };
    const stream = new WritableStream<Uint8Array>({
      start(input) {
        stop.signal.addEventListener('abort', () => input.error(stop.signal.reason));
        input.signal.addEventListener('abort', () => queueMicrotask(() => fail(input.signal.reason)));
      },
      async write(chunk) {
        try {
          for (let rest = requireBytes(chunk); rest.byteLength > 0; ) {
            while (room() <= 0 && !stop.signal.aborted) {
              await new Promise<void>((resolve) => {
                wakeWriter = resolve;
              });
            }
            stop.signal.throwIfAborted();
            const slice = new Uint8Array(rest.subarray(0, room()));
            rest = rest.subarray(slice.byteLength);
            output.enqueue(slice);
          }
        } catch (error) {
          fail(error);
          throw error;
        }
      },
      close: markClosed,
    });
    const [sink, close] = asPipeSink(stream, stop.signal);
    try {
      await produce(sink);
      // This rejects when `produce` closed the sink itself, which is just as good.
      close().catch(() => {});
      await closed;
      output.close();
    } catch (error) {
      fail(error);
    }
  }

  return new ReadableStream(
    {
      start: (output) => void run(output),
      pull: () => wakeWriter(),
      cancel(reason) {
        stop.abort(reason ?? cancelled());
        wakeWriter();
      },
    },
    { highWaterMark: bufferBytes, size: (chunk) => chunk.byteLength },
  );
}
