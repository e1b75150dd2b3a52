import { concat } from './chunks.ts';
import type { Chunks } from './codec.ts';
import { corrupt } from './errors.ts';

/** Reads chunked input in the pieces that a parser wants. */
export interface ByteReader {
  /** Between one and `most` bytes, or `undefined` at the end. */
  next(most: number): Promise<Uint8Array | undefined>;
  /** Exactly `count` bytes; the input ending first is an error. */
  exactly(count: number): Promise<Uint8Array>;
  /** The next `count` bytes, or as many as are left, without using them up. */
  peek(count: number): Promise<Uint8Array>;
  /** All that is left. */
  rest(): Chunks;
  /** Puts bytes back, to be read again. */
  unread(bytes: Uint8Array): void;
  close(): Promise<void>;
}

/** Creates a reader over `chunks`. */
export function createByteReader(chunks: Chunks): ByteReader {
  const iterator = chunks[Symbol.asyncIterator]();
  const held: Uint8Array[] = [];

  function unread(bytes: Uint8Array): void {
    if (bytes.length > 0) held.push(bytes);
  }

  async function next(most: number): Promise<Uint8Array | undefined> {
    let chunk = held.pop();
    while (!chunk?.length) {
      const result = await iterator.next();
      if (result.done) return undefined;
      chunk = result.value;
    }
    unread(chunk.subarray(most));
    return chunk.subarray(0, most);
  }

  async function upTo(count: number): Promise<Uint8Array> {
    const parts: Uint8Array[] = [];
    for (let missing = count; missing > 0; ) {
      const part = await next(missing);
      if (!part) break;
      if (part.length === count) return part;
      parts.push(part);
      missing -= part.length;
    }
    return concat(parts);
  }

  return {
    next,
    unread,
    async exactly(count) {
      const bytes = await upTo(count);
      if (bytes.length < count) throw corrupt('it ends too early');
      return bytes;
    },
    async peek(count) {
      const bytes = await upTo(count);
      unread(bytes);
      return bytes;
    },
    async *rest() {
      for (let chunk = await next(Infinity); chunk; chunk = await next(Infinity)) yield chunk;
    },
    close: async () => void (await iterator.return?.()),
  };
}
