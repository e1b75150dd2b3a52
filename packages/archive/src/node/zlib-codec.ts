import { crc32, createDeflateRaw, createInflateRaw, type Gzip } from 'node:zlib';
import { type ByteReader, createByteReader } from '../byte-reader.ts';
import type { Chunks, Codec } from '../codec.ts';
import { corrupt } from '../errors.ts';
import { inflate64 } from '../zip/inflate64.ts';

/** Each output buffer costs a trip to the thread pool; this size unpacks three times faster than the default. */
export const LARGE_CHUNK_BYTES: number = 1024 * 1024;

/** Output buffers for compression, which is slow enough that their size hardly matters. */
export const DEFLATE_CHUNK_BYTES: number = 64 * 1024;

function translate(error: unknown): unknown {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code === 'Z_BUF_ERROR') return corrupt('it ends too early', error);
  return code === 'Z_DATA_ERROR' || code?.startsWith('ZSTD_error') ? corrupt(message, error) : error;
}

/**
 * Runs `chunks` through a zlib stream. Node drops input that follows the end of compressed data without a
 * word, so that input goes to `onExcess`.
 */
export async function* runZlib(
  engine: Gzip,
  chunks: Chunks,
  onExcess: (bytes: Uint8Array) => void = () => {},
): Chunks {
  async function feed(): Promise<void> {
    let fed = 0;
    for await (const chunk of chunks) {
      if (engine.destroyed) return;
      if (fed === engine.bytesWritten) await new Promise((resolve) => engine.write(chunk, resolve));
      fed += chunk.length;
      const excess = Math.min(fed - engine.bytesWritten, chunk.length);
      if (excess > 0 && !engine.destroyed) onExcess(chunk.subarray(-excess));
    }
    engine.end();
  }

  const feeding = feed();
  feeding.catch((error) => engine.on('error', () => {}).destroy(error));
  try {
    yield* engine.iterator({ destroyOnReturn: false });
    await feeding;
  } catch (error) {
    throw translate(error);
  } finally {
    engine.destroy();
  }
}

/** Runs `input` through a zlib stream until the compressed data ends, and leaves what follows in it. */
export function runZlibOnce(engine: Gzip, input: ByteReader): Chunks {
  let hasEnded = false;
  async function* untilEnd(): Chunks {
    for await (const chunk of input.rest()) {
      yield chunk;
      if (hasEnded) return;
    }
  }
  return runZlib(engine, untilEnd(), (excess) => {
    input.unread(excess);
    hasEnded = true;
  });
}

/** Node's native codec. */
export const zlibCodec: Codec = {
  crc32,
  inflate64,
  async *bunzip2(chunks) {
    yield* (await import('./bunzip2.ts')).bunzip2(createByteReader(chunks));
  },
  deflate: (chunks, level) => runZlib(createDeflateRaw({ level, chunkSize: DEFLATE_CHUNK_BYTES }), chunks),
  inflate: (chunks, expectedBytes) =>
    runZlib(createInflateRaw({ chunkSize: Math.min(expectedBytes + 1024, LARGE_CHUNK_BYTES) }), chunks),
};
