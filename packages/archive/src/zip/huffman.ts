import { corrupt } from '../errors.ts';

const MAX_CODE_BITS = 15;
/** Codes up to this long are found in one step. A larger table would cost more to fill than a short block saves. */
const QUICK_BITS = 10;

/** A canonical Huffman code. */
export interface HuffmanCode {
  /** By the next bits of input: the symbol times 16 plus its length, or 0 for a longer code. */
  quick: Uint16Array;
  /** How many codes have each length. */
  counts: Uint16Array;
  /** In the order of their codes. */
  symbols: Uint16Array;
}

/** The code in which each symbol has the given length. A length of 0 leaves it out. */
export function huffmanCode(lengths: Uint8Array): HuffmanCode {
  const quick = new Uint16Array(1 << QUICK_BITS);
  const counts = new Uint16Array(MAX_CODE_BITS + 1);
  const symbols = new Uint16Array(lengths.length);
  for (let length = 1, code = 0, used = 0; length <= MAX_CODE_BITS; length++, code <<= 1) {
    const usedBefore = used;
    for (let symbol = lengths.indexOf(length); symbol >= 0; symbol = lengths.indexOf(length, symbol + 1)) {
      if (code >> length) throw corrupt('a table of codes is invalid');
      symbols[used++] = symbol;
      let reversed = 0;
      for (let bit = 0; bit < length; bit++) reversed = (reversed << 1) | ((code >> bit) & 1);
      code++;
      if (length > QUICK_BITS) continue;
      for (let at = reversed; at < quick.length; at += 1 << length) quick[at] = (symbol << 4) | length;
    }
    counts[length] = used - usedBefore;
  }
  return { quick, counts, symbols };
}

/** Reads numbers and codes from bytes, lowest bit first. */
export class BitReader {
  #bytes: Uint8Array = new Uint8Array(0);
  #position = 0;

  /** What is not yet wholly read. */
  get unreadBytes(): number {
    return this.#bytes.length - (this.#position >>> 3);
  }

  append(chunk: Uint8Array): void {
    const joined = new Uint8Array(this.unreadBytes + chunk.length);
    joined.set(this.#bytes.subarray(this.#position >>> 3));
    joined.set(chunk, this.unreadBytes);
    this.#bytes = joined;
    this.#position &= 7;
  }

  /** A number of up to 16 bits. */
  take(count: number): number {
    const value = this.#peek() & ((1 << count) - 1);
    this.#position += count;
    if (this.#position > this.#bytes.length * 8) throw corrupt('it ends too early');
    return value;
  }

  alignToByte(): void {
    this.take(-this.#position & 7);
  }

  symbol({ quick, counts, symbols }: HuffmanCode): number {
    const entry = quick[this.#peek() & (quick.length - 1)] as number;
    if (entry !== 0) {
      this.take(entry & 15);
      return entry >> 4;
    }
    for (let length = 1, rank = 0, shorter = 0; length <= MAX_CODE_BITS; length++) {
      const count = counts[length] as number;
      rank = (rank << 1) | this.take(1);
      if (rank < count) return symbols[shorter + rank] as number;
      rank -= count;
      shorter += count;
    }
    throw corrupt('a code is invalid');
  }

  #peek(): number {
    const bytes = this.#bytes;
    const at = this.#position >>> 3;
    return (
      ((bytes[at] ?? 0) | ((bytes[at + 1] ?? 0) << 8) | ((bytes[at + 2] ?? 0) << 16)) >>> (this.#position & 7)
    );
  }
}
