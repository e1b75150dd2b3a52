let table: Int32Array | undefined;

function buildTable(): Int32Array {
  return Int32Array.from({ length: 256 }, (_, byte) => {
    let value = byte;
    for (let bit = 0; bit < 8; bit++) value = value & 1 ? 0xedb88320 ^ (value >>> 1) : value >>> 1;
    return value;
  });
}

/** Continues a CRC-32, which fflate computes when it compresses but neither checks nor exports. */
export function crc32(chunk: Uint8Array, previous: number): number {
  table ??= buildTable();
  let crc = ~previous;
  for (let index = 0; index < chunk.length; index++) {
    crc = (table[(crc ^ (chunk[index] as number)) & 0xff] as number) ^ (crc >>> 8);
  }
  return ~crc >>> 0;
}
