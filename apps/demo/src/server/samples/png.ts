import { promisify } from 'node:util';
import { crc32, deflate } from 'node:zlib';

const SIGNATURE = Buffer.from('89504e470d0a1a0a', 'hex');
const EIGHT_BIT_RGB = Buffer.from([8, 2, 0, 0, 0]);
const FILTER_UP = 2;

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

/** Encodes rows of red, green and blue bytes as a PNG. */
export async function encodePng(pixels: Uint8ClampedArray, width: number, height: number): Promise<Buffer> {
  const stride = width * 3;
  const rows = Buffer.alloc((stride + 1) * height);
  for (let from = 0, to = 0; from < pixels.length; from++) {
    if (from % stride === 0) rows[to++] = FILTER_UP;
    const above = from < stride ? 0 : (pixels[from - stride] ?? 0);
    rows[to++] = (pixels[from] ?? 0) - above;
  }
  return Buffer.concat([
    SIGNATURE,
    chunk('IHDR', Buffer.concat([uint32(width), uint32(height), EIGHT_BIT_RGB])),
    chunk('IDAT', await promisify(deflate)(rows, { level: 1 })),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}
