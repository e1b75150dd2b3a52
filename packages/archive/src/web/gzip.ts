import { Gzip } from 'fflate/browser';
import { type ByteReader, createByteReader } from '../byte-reader.ts';
import { type ByteSource, chunksOf, viewOf } from '../chunks.ts';
import { type Chunks, type CompressOptions, compressionLevel } from '../codec.ts';
import { crc32 } from '../crc32.ts';
import { corrupt, notGzip } from '../errors.ts';
import { type GunzipLimits, limitGunzipped } from '../limits.ts';
import { compressWith, inflateFrom } from './fflate-codec.ts';
import { toWebStream } from './to-stream.ts';

const FLAG = { headerCrc: 2, extra: 4, name: 8, comment: 16, reserved: 0xe0 };
const ANY_LENGTH = Number.MAX_SAFE_INTEGER;

async function skipText(input: ByteReader): Promise<void> {
  for (let chunk = await input.next(ANY_LENGTH); chunk; chunk = await input.next(ANY_LENGTH)) {
    const end = chunk.indexOf(0);
    if (end >= 0) return input.unread(chunk.subarray(end + 1));
  }
}

async function skipHeader(input: ByteReader, isFirst: boolean): Promise<void> {
  const [first, second] = await input.exactly(2);
  if (first !== 0x1f || second !== 0x8b) throw isFirst ? notGzip() : corrupt('other data follows its end');
  const [method, flags = 0] = await input.exactly(8);
  if (method !== 8 || flags & FLAG.reserved) throw corrupt('its header is invalid');
  if (flags & FLAG.extra) await input.exactly(viewOf(await input.exactly(2)).getUint16(0, true));
  if (flags & FLAG.name) await skipText(input);
  if (flags & FLAG.comment) await skipText(input);
  if (flags & FLAG.headerCrc) await input.exactly(2);
}

async function* readMemberData(input: ByteReader): Chunks {
  let crc = 0;
  let bytes = 0;
  for await (const chunk of inflateFrom(input)) {
    crc = crc32(chunk, crc);
    bytes += chunk.length;
    yield chunk;
  }
  const trailer = viewOf(await input.exactly(8));
  if (trailer.getUint32(0, true) !== crc || trailer.getUint32(4, true) !== bytes % 2 ** 32) {
    throw corrupt('its checksum does not match');
  }
}

/** After a member comes another one, or nothing but the zeros that tape-style tools pad with. */
async function hasAnotherMember(input: ByteReader): Promise<boolean> {
  let chunk = await input.next(ANY_LENGTH);
  if (chunk?.[0]) {
    input.unread(chunk);
    return true;
  }
  for (; chunk; chunk = await input.next(ANY_LENGTH)) {
    if (chunk.some((byte) => byte !== 0)) throw corrupt('other data follows its end');
  }
  return false;
}

async function* readMembers(chunks: Chunks): Chunks {
  const input = createByteReader(chunks);
  try {
    for (let isFirst = true; isFirst || (await hasAnotherMember(input)); isFirst = false) {
      await skipHeader(input, isFirst);
      yield* readMemberData(input);
    }
  } finally {
    await input.close();
  }
}

/** Compresses bytes to gzip as they are read. */
export function gzip(source: ByteSource, options: CompressOptions = {}): ReadableStream<Uint8Array> {
  const level = compressionLevel(options);
  return toWebStream((stopped) => compressWith(Gzip, chunksOf(source, stopped), level));
}

/** Unpacks gzip of one or many members. Damaged or cut data fails the stream in place of ending it. */
export function gunzip(source: ByteSource, limits: GunzipLimits = {}): ReadableStream<Uint8Array> {
  return toWebStream((stopped) => limitGunzipped(readMembers(chunksOf(source, stopped)), limits));
}
