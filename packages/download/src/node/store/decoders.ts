import type { Transform } from 'node:stream';
import zlib from 'node:zlib';

/** zlib's default of 16 KiB spends more time between threads than inflating. */
const OPTIONS = { chunkSize: 1024 * 1024 };

/** A decoder for a content or transfer coding whose data begins with `head`, if this Node has one. */
export function createDecoder(coding: string, head: Buffer): Transform | undefined {
  if (coding.endsWith('gzip')) return zlib.createGunzip(OPTIONS);
  if (coding === 'br') return zlib.createBrotliDecompress(OPTIONS);
  if (coding === 'deflate') {
    // Some servers leave out the zlib wrapper that the standard asks for.
    const isWrapped = head.length >= 2 && (head.readUInt8() & 0x0f) === 8 && head.readUInt16BE() % 31 === 0;
    return isWrapped ? zlib.createInflate(OPTIONS) : zlib.createInflateRaw(OPTIONS);
  }
  const newer = zlib as { createZstdDecompress?: (options: object) => Transform };
  return coding === 'zstd' ? newer.createZstdDecompress?.(OPTIONS) : undefined;
}
