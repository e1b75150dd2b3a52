import { crc32, createInflateRaw } from 'node:zlib';
import type { ByteReader } from '../byte-reader.ts';
import { viewOf } from '../chunks.ts';
import type { Chunks } from '../codec.ts';
import { corrupt } from '../errors.ts';
import { LARGE_CHUNK_BYTES, runZlibOnce } from '../node/zlib-codec.ts';

const DEFLATE = 8;
const FLAG = { headerCrc: 0x2, extra: 0x4, name: 0x8, comment: 0x10, reserved: 0xe0 };

async function skipText(input: ByteReader): Promise<void> {
  for (let chunk = await input.next(Infinity); chunk; chunk = await input.next(Infinity)) {
    const end = chunk.indexOf(0);
    if (end >= 0) return input.unread(chunk.subarray(end + 1));
  }
}

async function skipHeader(input: ByteReader): Promise<void> {
  const [, , method, flags = 0] = await input.exactly(10);
  if (method !== DEFLATE || flags & FLAG.reserved) throw corrupt('its gzip header is invalid');
  if (flags & FLAG.extra) await input.exactly(viewOf(await input.exactly(2)).getUint16(0, true));
  if (flags & FLAG.name) await skipText(input);
  if (flags & FLAG.comment) await skipText(input);
  if (flags & FLAG.headerCrc) await input.exactly(2);
}

/**
 * Unpacks one gzip member, and leaves what follows it in `input`. Node's gunzip takes whatever follows for
 * another member, and on failing drops the last of its output.
 */
export async function* gunzipMember(input: ByteReader): Chunks {
  await skipHeader(input);
  let [crc, bytes] = [0, 0];
  for await (const chunk of runZlibOnce(createInflateRaw({ chunkSize: LARGE_CHUNK_BYTES }), input)) {
    crc = crc32(chunk, crc);
    bytes += chunk.length;
    yield chunk;
  }
  const trailer = viewOf(await input.exactly(8));
  if (trailer.getUint32(0, true) !== crc || trailer.getUint32(4, true) !== bytes % 2 ** 32)
    throw corrupt('its checksum does not match');
}
