// The library's own stream cannot be held back, so a few bytes could fill the memory. This is its block decoder,
// which is bundled at an exact version.
// @ts-expect-error It has no type declarations.
import untyped from 'unbzip2-stream/lib/bzip2.js';
import type { ByteReader } from '../byte-reader.ts';
import type { Chunks } from '../codec.ts';
import { ArchiveError, corrupt } from '../errors.ts';

/** More than a block can take: 900,000 symbols of 20 bits, and their tables. */
const MAX_BLOCK_BYTES = 3 * 1024 * 1024;
const OUTPUT_BYTES = 256 * 1024;

/** Gives the next `count` bits, or with null skips to a whole byte. */
type Bits = (count: number | null) => number;

const library = untyped as {
  /** Gives the block size, in 100,000 bytes. */
  header(bits: Bits): number;
  /** Decodes one block. Gives the running checksum, or null at the end of a stream. */
  decompress(
    bits: Bits,
    put: (byte: number) => void,
    room: Int32Array,
    size: number,
    crc: number,
  ): number | null;
};

/** Lets `decode` read bits from the input, which need not end on a whole byte. */
function createBitSource(input: ByteReader): <Result>(decode: (bits: Bits) => Result) => Promise<Result> {
  let [held, heldCount] = [0, 0];
  return async (decode) => {
    const bytes = await input.peek(MAX_BLOCK_BYTES);
    let at = 0;
    function bits(count: number | null): number {
      if (count === null) return bits(heldCount);
      if (count > 16) return (bits(count - 16) << 16) | bits(16);
      for (; heldCount < count; heldCount += 8) {
        if (at === bytes.length) throw corrupt('it ends too early');
        held = (held << 8) | (bytes[at++] as number);
      }
      heldCount -= count;
      return (held >>> heldCount) & ((1 << count) - 1);
    }
    try {
      const result = decode(bits);
      await input.exactly(at);
      return result;
    } catch (error) {
      throw error instanceof ArchiveError ? error : corrupt('its bzip2 data is invalid', error);
    }
  };
}

/** Unpacks one bzip2 stream a block at a time, and leaves what follows it in `input`. */
export async function* bunzip2(input: ByteReader): Chunks {
  const withBits = createBitSource(input);
  const room = new Int32Array(100_000 * (await withBits((bits) => library.header(bits))));
  let output = Buffer.allocUnsafe(OUTPUT_BYTES);
  let length = 0;
  const filled: Uint8Array[] = [];
  function put(byte: number): void {
    output[length++] = byte;
    if (length < OUTPUT_BYTES) return;
    filled.push(output);
    [output, length] = [Buffer.allocUnsafe(OUTPUT_BYTES), 0];
  }
  for (let crc: number | null = 0; crc !== null; ) {
    const before: number = crc;
    crc = await withBits((bits) => library.decompress(bits, put, room, room.length, before));
    yield* filled.splice(0);
  }
  yield output.subarray(0, length);
}
