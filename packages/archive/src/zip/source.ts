import { corrupt } from '../errors.ts';

/** Bytes that can be read in any order, such as a file or a URL that serves ranges. */
export interface RandomAccess {
  readonly size: number;
  /** Resolves with the `length` bytes that start at `offset`. */
  read(offset: number, length: number): Promise<Uint8Array>;
}

/** Gives bytes in memory and blobs the same shape as a file. */
export function toRandomAccess(source: Uint8Array | Blob | RandomAccess): RandomAccess {
  if (ArrayBuffer.isView(source)) {
    return { size: source.length, read: async (offset, length) => source.subarray(offset, offset + length) };
  }
  if ('read' in source) return source;
  return {
    size: source.size,
    read: async (offset, length) => new Uint8Array(await source.slice(offset, offset + length).arrayBuffer()),
  };
}

/** Reads a range that the archive itself pointed to, and so may be wrong. */
export async function readRange(source: RandomAccess, offset: number, length: number): Promise<Uint8Array> {
  const bytes = offset >= 0 && offset + length <= source.size ? await source.read(offset, length) : undefined;
  if (bytes?.length !== length) throw corrupt('it points past its own end');
  return bytes;
}
