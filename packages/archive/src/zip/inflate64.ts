import { createByteReader } from '../byte-reader.ts';
import type { Chunks } from '../codec.ts';
import { corrupt } from '../errors.ts';
import { BitReader, type HuffmanCode, huffmanCode } from './huffman.ts';

const WINDOW_BYTES = 65_536;
const LONGEST_COPY = 65_538;
/** Output is handed over once the buffer is this full. */
const FULL_BYTES = WINDOW_BYTES + 256 * 1024;
/** More than the longest step, a block's tables, so that no step has to wait for input halfway. */
const LOOKAHEAD_BYTES = 1024;
const END_OF_BLOCK = 256;
const LENGTH_ORDER = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15];

interface Codes {
  literals: HuffmanCode;
  distances: HuffmanCode;
}

let fixedCodes: Codes | undefined;

function readCodes(bits: BitReader): Codes {
  const [literalCount, distanceCount, lengthCount] = [bits.take(5) + 257, bits.take(5) + 1, bits.take(4) + 4];
  const lengthLengths = new Uint8Array(LENGTH_ORDER.length);
  for (const symbol of LENGTH_ORDER.slice(0, lengthCount)) lengthLengths[symbol] = bits.take(3);
  const lengthCode = huffmanCode(lengthLengths);
  const lengths = new Uint8Array(literalCount + distanceCount);
  for (let at = 0; at < lengths.length; ) {
    const symbol = bits.symbol(lengthCode);
    const length = symbol < 16 ? symbol : symbol === 16 ? lengths[at - 1] : 0;
    const times = symbol < 16 ? 1 : symbol < 18 ? 3 + bits.take(symbol - 14) : 11 + bits.take(7);
    if (length === undefined || at + times > lengths.length) throw corrupt('a table of codes is invalid');
    lengths.fill(length, at, at + times);
    at += times;
  }
  return {
    literals: huffmanCode(lengths.subarray(0, literalCount)),
    distances: huffmanCode(lengths.subarray(literalCount)),
  };
}

/** A block's codes, or its size if it is stored. */
function readBlockHeader(bits: BitReader): Codes | number {
  const type = bits.take(2);
  if (type === 2) return readCodes(bits);
  if (type === 1) {
    fixedCodes ??= {
      literals: huffmanCode(new Uint8Array(288).fill(8).fill(9, 144, 256).fill(7, 256, 280)),
      distances: huffmanCode(new Uint8Array(32).fill(5)),
    };
    return fixedCodes;
  }
  bits.alignToByte();
  const size = bits.take(16);
  if (type !== 0 || (size ^ bits.take(16)) !== 0xffff) throw corrupt('the header of a block is invalid');
  return size;
}

function readCopyLength(bits: BitReader, symbol: number): number {
  if (symbol > 285) throw corrupt('a code is invalid');
  if (symbol === 285) return 3 + bits.take(16);
  if (symbol < 265) return symbol - 254;
  const extra = (symbol - 261) >> 2;
  return 3 + ((4 + ((symbol - 261) & 3)) << extra) + bits.take(extra);
}

function readDistance(bits: BitReader, code: HuffmanCode): number {
  const symbol = bits.symbol(code);
  if (symbol < 4) return symbol + 1;
  const extra = (symbol >> 1) - 1;
  return 1 + ((2 + (symbol & 1)) << extra) + bits.take(extra);
}

class Decoder {
  readonly bits: BitReader = new BitReader();
  isDone = false;
  readonly #output = new Uint8Array(FULL_BYTES + LONGEST_COPY);
  #end = 0;
  /** The block under way: its codes, or how many stored bytes are left. 0 between blocks. */
  #block: Codes | number = 0;
  #isLastBlock = false;

  /** Decodes until the output is full or fewer than `reserve` bytes of input are left. */
  decode(reserve: number): Uint8Array {
    if (this.#end >= FULL_BYTES) {
      this.#output.copyWithin(0, this.#end - WINDOW_BYTES, this.#end);
      this.#end = WINDOW_BYTES;
    }
    const start = this.#end;
    while (!this.isDone && this.#end < FULL_BYTES && this.bits.unreadBytes >= reserve) this.#step();
    return this.#output.slice(start, this.#end);
  }

  #step(): void {
    const { bits } = this;
    const block = this.#block;
    if (typeof block === 'object') {
      const symbol = bits.symbol(block.literals);
      if (symbol < END_OF_BLOCK) this.#output[this.#end++] = symbol;
      else if (symbol === END_OF_BLOCK) this.#block = 0;
      else this.#copy(readCopyLength(bits, symbol), readDistance(bits, block.distances));
    } else if (block > 0) {
      this.#output[this.#end++] = bits.take(8);
      this.#block = block - 1;
    } else if (this.#isLastBlock) {
      this.isDone = true;
    } else {
      this.#isLastBlock = bits.take(1) === 1;
      this.#block = readBlockHeader(bits);
    }
  }

  #copy(length: number, distance: number): void {
    if (distance > this.#end) throw corrupt('a copy starts before the file');
    const output = this.#output;
    const end = this.#end + length;
    // Byte by byte, as a copy may run on into what it has just written.
    for (let at = this.#end; at < end; at++) output[at] = output[at - distance] as number;
    this.#end = end;
  }
}

/** Unpacks Deflate64, which Windows writes for large files and zlib lacks: DEFLATE with longer, further copies. */
export async function* inflate64(chunks: Chunks): Chunks {
  const input = createByteReader(chunks);
  const decoder = new Decoder();
  try {
    for (let reserve = LOOKAHEAD_BYTES; !decoder.isDone; ) {
      if (decoder.bits.unreadBytes < reserve) {
        const chunk = await input.next(FULL_BYTES);
        if (chunk) decoder.bits.append(chunk);
        else reserve = 0;
      }
      const output = decoder.decode(reserve);
      if (output.length > 0) yield output;
    }
  } finally {
    await input.close();
  }
}
