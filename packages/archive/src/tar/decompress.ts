import zlib, { type Gzip } from 'node:zlib';
import type { ByteReader } from '../byte-reader.ts';
import type { Chunks } from '../codec.ts';
import { ArchiveError } from '../errors.ts';
import { gunzipChunks } from '../node/gzip.ts';
import { LARGE_CHUNK_BYTES, runZlib } from '../node/zlib-codec.ts';

/** By their first bytes, in hex. zstd may start with a frame to be skipped, as pzstd's does. */
const COMPRESSIONS = {
  gzip: /^1f8b/,
  zstd: /^(28b52ffd|5.2a4d18)/,
  bzip2: /^425a683.31415926/,
  xz: /^fd377a585a00/,
};

/** How a tar may be compressed. */
export type Compression = keyof typeof COMPRESSIONS;

/** The compression that the input starts with, if any. */
export async function compressionOf(input: ByteReader): Promise<Compression | undefined> {
  const head = Buffer.from(await input.peek(8)).toString('hex');
  return (Object.keys(COMPRESSIONS) as Compression[]).find((name) => COMPRESSIONS[name].test(head));
}

/** Node's decoder stops at the end of a frame, so each frame gets its own. */
async function* unzstd(input: ByteReader): Chunks {
  const { createZstdDecompress } = zlib as { createZstdDecompress?: (options: object) => Gzip };
  if (!createZstdDecompress) {
    throw new ArchiveError('UNSUPPORTED', 'This is compressed with zstd, which needs Node 22.15 or later.');
  }
  while ((await input.peek(1)).length > 0) {
    let hasEnded = false;
    async function* frame(): Chunks {
      for await (const chunk of input.rest()) {
        yield chunk;
        if (hasEnded) return;
      }
    }
    yield* runZlib(createZstdDecompress({ chunkSize: LARGE_CHUNK_BYTES }), frame(), (excess) => {
      input.unread(excess);
      hasEnded = true;
    });
  }
}

/** What the compressed input holds. */
export function decompress(input: ByteReader, compression: Compression): Chunks {
  if (compression === 'gzip') return gunzipChunks(input.rest());
  if (compression === 'zstd') return unzstd(input);
  throw new ArchiveError(
    'UNSUPPORTED',
    `This is compressed with ${compression}, and only gzip and zstd can be read. Extract it with the tar command.`,
  );
}
