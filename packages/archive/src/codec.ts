import { ArchiveError } from './errors.ts';

/** Bytes in order, as they become available. */
export type Chunks = AsyncIterable<Uint8Array>;

/** Raw DEFLATE and CRC-32: fflate where the code must run anywhere, zlib on Node. */
export interface Codec {
  deflate(chunks: Chunks, level: number): Chunks;
  /** `expectedBytes` only sizes buffers; the caller checks the length. */
  inflate(chunks: Chunks, expectedBytes: number): Chunks;
  /** These two are absent from the portable codec, to keep it small. */
  inflate64?(chunks: Chunks): Chunks;
  bunzip2?(chunks: Chunks): Chunks;
  crc32(chunk: Uint8Array, previous: number): number;
}

/** How hard to compress. */
export interface CompressOptions {
  /** From 0 (not at all) to 9 (smallest). Default 6. */
  level?: number | undefined;
}

/** The level that the options ask for. */
export function compressionLevel({ level = 6 }: CompressOptions): number {
  if (Number.isInteger(level) && level >= 0 && level <= 9) return level;
  throw new ArchiveError('INVALID_ARGUMENT', `level must be a whole number from 0 to 9, not ${level}.`);
}
