import type { Readable } from 'node:stream';
import { createGunzip, createGzip } from 'node:zlib';
import { type ByteSource, chunksOf } from '../chunks.ts';
import { type Chunks, type CompressOptions, compressionLevel } from '../codec.ts';
import { corrupt, notGzip } from '../errors.ts';
import { type GunzipLimits, limitGunzipped } from '../limits.ts';
import { toNodeStream } from './to-stream.ts';
import { DEFLATE_CHUNK_BYTES, LARGE_CHUNK_BYTES, runZlib } from './zlib-codec.ts';

async function* requireGzipMagic(chunks: Chunks): Chunks {
  const magic = [0x1f, 0x8b];
  for await (const chunk of chunks) {
    if (magic.splice(0, chunk.length).some((byte, index) => chunk[index] !== byte)) throw notGzip();
    yield chunk;
  }
  if (magic.length > 0) throw corrupt('it ends too early');
}

function allowOnlyPadding(excess: Uint8Array): void {
  if (excess.some((byte) => byte !== 0)) throw corrupt('other data follows its end');
}

/** The content of every member, with no limit on its size. */
function gunzipChunks(chunks: Chunks): Chunks {
  return runZlib(createGunzip({ chunkSize: LARGE_CHUNK_BYTES }), requireGzipMagic(chunks), allowOnlyPadding);
}

/** Compresses bytes to gzip as they are read. */
export function gzip(source: ByteSource, options: CompressOptions = {}): Readable {
  const engine = createGzip({ level: compressionLevel(options), chunkSize: DEFLATE_CHUNK_BYTES });
  return toNodeStream((stopped) => runZlib(engine, chunksOf(source, stopped)));
}

/** Unpacks gzip of one or many members. Damaged or cut data fails the stream in place of ending it. */
export function gunzip(source: ByteSource, limits: GunzipLimits = {}): Readable {
  return toNodeStream((stopped) => limitGunzipped(gunzipChunks(chunksOf(source, stopped)), limits));
}
