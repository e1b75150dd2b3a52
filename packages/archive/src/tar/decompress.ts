import zlib, { type Gzip } from 'node:zlib';
import type { ByteReader } from '../byte-reader.ts';
import type { Chunks } from '../codec.ts';
import { ArchiveError } from '../errors.ts';
import { LARGE_CHUNK_BYTES, runZlibOnce } from '../node/zlib-codec.ts';
import { gunzipMember } from './gzip-member.ts';

/** By their first bytes, in hex. zstd may start with a frame to be skipped, as pzstd's does. */
const COMPRESSIONS = {
  gzip: /^1f8b/,
  zstd: /^(28b52ffd|5.2a4d18)/,
  bzip2: /^425a683.(31415926|17724538)/,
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
  while ((await input.peek(1)).length > 0)
    yield* runZlibOnce(createZstdDecompress({ chunkSize: LARGE_CHUNK_BYTES }), input);
}

/** What the compressed input holds. Other data after gzip or bzip2 stays in `input`, as their commands ignore it. */
export async function* decompress(input: ByteReader, compression: Compression): Chunks {
  if (compression === 'zstd') return yield* unzstd(input);
  if (compression === 'xz') {
    throw new ArchiveError(
      'UNSUPPORTED',
      'This is compressed with xz, and only gzip, bzip2 and zstd can be read. Extract it with the tar command.',
    );
  }
  const unpackOne = compression === 'gzip' ? gunzipMember : (await import('../node/bunzip2.ts')).bunzip2;
  while ((await compressionOf(input)) === compression) yield* unpackOne(input);
}
