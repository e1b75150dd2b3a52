import { Deflate, type DeflateOptions, Inflate } from 'fflate/browser';
import { type ByteReader, createByteReader } from '../byte-reader.ts';
import type { Chunks, Codec } from '../codec.ts';
import { crc32 } from '../crc32.ts';
import { corrupt } from '../errors.ts';

/** DEFLATE expands up to a thousandfold in one synchronous step, so input goes in small slices. */
const INFLATE_SLICE_BYTES = 16 * 1024;
const DEFLATE_SLICE_BYTES = 64 * 1024;

/**
 * fflate has no public way to tell where a DEFLATE stream ended, and gzip's checksum lies right there.
 * These are the fields that its own `Gunzip` reads for that purpose; the gzip tests depend on them.
 */
interface InflateState {
  /** Input not yet used. */
  p: Uint8Array;
  /** `f`: the last block has begun. `l`: a block is under way. `p`: bits used of the first unused byte. */
  s: { f?: number; l?: unknown; p?: number };
}

function inputAfterEnd(inflater: Inflate): Uint8Array | undefined {
  const { p: unused, s: state } = inflater as unknown as InflateState;
  return state.f && !state.l ? unused.subarray(state.p ? 1 : 0) : undefined;
}

/** Inflates one DEFLATE stream and leaves whatever follows it in `input`. */
export async function* inflateFrom(input: ByteReader): Chunks {
  const output: Uint8Array[] = [];
  const inflater = new Inflate((chunk) => output.push(chunk));
  let rest: Uint8Array | undefined;
  while (!rest) {
    const slice = await input.next(INFLATE_SLICE_BYTES);
    if (!slice) throw corrupt('it ends too early');
    try {
      inflater.push(slice);
    } catch (cause) {
      throw corrupt('its compressed data is invalid', cause);
    }
    yield* output.splice(0).filter((chunk) => chunk.length > 0);
    rest = inputAfterEnd(inflater);
  }
  input.unread(rest);
}

/** Runs `chunks` through one of fflate's compressors. */
export async function* compressWith(
  Compressor: new (options: DeflateOptions, emit: (chunk: Uint8Array) => void) => Pick<Deflate, 'push'>,
  chunks: Chunks,
  level: number,
): Chunks {
  const output: Uint8Array[] = [];
  // The zero time keeps gzip's output the same for the same input.
  const options = { level, mtime: 0 } as DeflateOptions;
  const compressor = new Compressor(options, (chunk) => output.push(chunk));
  for await (const chunk of chunks) {
    for (let start = 0; start < chunk.length; start += DEFLATE_SLICE_BYTES) {
      compressor.push(chunk.subarray(start, start + DEFLATE_SLICE_BYTES));
      yield* output.splice(0);
    }
  }
  compressor.push(new Uint8Array(0), true);
  yield* output;
}

/** The codec that runs anywhere. */
export const fflateCodec: Codec = {
  crc32,
  deflate: (chunks, level) => compressWith(Deflate, chunks, level),
  async *inflate(chunks) {
    const input = createByteReader(chunks);
    try {
      yield* inflateFrom(input);
    } finally {
      await input.close();
    }
  },
};
