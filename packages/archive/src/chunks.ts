import type { Chunks } from './codec.ts';
import { ArchiveError } from './errors.ts';

/** Bytes in any usual form. Text is written as UTF-8; a Node stream is an async iterable. */
export type ByteSource = Uint8Array | string | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

interface NodeStream {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

function isNodeStream(source: object): source is NodeStream {
  return 'destroy' in source && 'on' in source;
}

function isWebStream(source: unknown): source is ReadableStream<Uint8Array> {
  return typeof (source as ReadableStream | undefined)?.getReader === 'function';
}

function isChunked(source: unknown): source is AsyncIterable<unknown> {
  return isIterable(source) && !ArrayBuffer.isView(source);
}

function asBytes(chunk: unknown): Uint8Array {
  if (chunk instanceof Uint8Array) return chunk;
  if (typeof chunk === 'string') return new TextEncoder().encode(chunk);
  // The length of a wider array is not its size, and would be written down as that.
  if (ArrayBuffer.isView(chunk)) return new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
  throw new ArchiveError(
    'INVALID_ARGUMENT',
    'Give the data as a Uint8Array, a string or a stream of those, such as new Uint8Array(buffer) or blob.stream().',
  );
}

/** Whether `for await` can go through `value`. */
export function isIterable(value: unknown): boolean {
  return (
    typeof value === 'object' && value !== null && (Symbol.asyncIterator in value || Symbol.iterator in value)
  );
}

async function* readAll(reader: ReadableStreamDefaultReader<Uint8Array>): Chunks {
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

/** Iterates a source. When `stopped` aborts, a stream is closed even if a read from it is stuck. */
export function chunksOf(source: ByteSource, stopped: AbortSignal): Chunks {
  let chunks: AsyncIterable<unknown> | unknown[] = [source];
  let close = (): void => {};
  if (isWebStream(source)) {
    const reader = source.getReader();
    chunks = readAll(reader);
    close = () => void reader.cancel(stopped.reason).catch(() => {});
  } else if (isChunked(source)) {
    chunks = source;
    if (isNodeStream(source)) {
      // An error that comes before the first read is thrown by that read, not at the process.
      source.on('error', () => {});
      close = () => void source.destroy();
    }
  }
  if (stopped.aborted) close();
  stopped.addEventListener('abort', close);
  return (async function* () {
    try {
      for await (const chunk of chunks) yield asBytes(chunk);
      stopped.throwIfAborted();
    } finally {
      stopped.removeEventListener('abort', close);
      close();
    }
  })();
}

/** Joins chunks into one array. */
export function concat(chunks: Uint8Array[]): Uint8Array {
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** A `DataView` of exactly these bytes. */
export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}
