import type { Chunks } from './codec.ts';

/** Bytes in any usual form. Text is written as UTF-8; a Node stream is an async iterable. */
export type ByteSource = Uint8Array | string | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

interface NodeStream {
  on(event: 'error', listener: () => void): unknown;
  destroy(): unknown;
}

function isNodeStream(source: object): source is NodeStream {
  return 'destroy' in source && 'on' in source;
}

const asBytes = (chunk: Uint8Array | string): Uint8Array =>
  typeof chunk === 'string' ? new TextEncoder().encode(chunk) : chunk;

async function* readAll(reader: ReadableStreamDefaultReader<Uint8Array>): Chunks {
  for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
}

/** Iterates a source. When `stopped` aborts, a stream is closed even if a read from it is stuck. */
export function chunksOf(source: ByteSource, stopped: AbortSignal): Chunks {
  let chunks: AsyncIterable<Uint8Array | string> | (Uint8Array | string)[];
  let close = (): void => {};
  if (typeof source === 'string' || ArrayBuffer.isView(source)) {
    chunks = [source];
  } else if ('getReader' in source) {
    const reader = source.getReader();
    chunks = readAll(reader);
    close = () => void reader.cancel(stopped.reason).catch(() => {});
  } else {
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
