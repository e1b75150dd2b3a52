import { concat, viewOf } from '../chunks.ts';
import type { Chunks, Codec } from '../codec.ts';
import { ArchiveError, corrupt, quoted } from '../errors.ts';
import type { DirectoryRecord, ZipEntryInfo } from './directory.ts';
import { FIXED_BYTES, FLAG, METHOD, SIGNATURE } from './format.ts';
import { type RandomAccess, readRange } from './source.ts';

const READ_BYTES = 512 * 1024;

/** An entry that can be read, any number of times. Its size and CRC-32 are checked on every read. */
export interface ZipEntry<Stream = ReadableStream<Uint8Array>> extends ZipEntryInfo {
  /** The content. If it is damaged, the stream fails in place of ending. */
  stream(): Stream;
  /** The whole content, in memory. */
  bytes(): Promise<Uint8Array>;
}

function inflaterFor(method: number, codec: Codec): Codec['inflate'] | undefined {
  if (method === METHOD.deflate64) return codec.inflate64;
  if (method === METHOD.bzip2) return codec.bunzip2;
  return method === METHOD.deflate ? codec.inflate : undefined;
}

/** Refuses an entry that is encrypted or compressed in a way we cannot read. */
export function requireReadable({ info, flags, method }: DirectoryRecord, codec: Codec): void {
  if (flags & FLAG.encrypted) {
    throw new ArchiveError(
      'UNSUPPORTED',
      `${quoted(info.name)} is encrypted. Open it with a tool that takes a password.`,
    );
  }
  if (method !== METHOD.stored && !inflaterFor(method, codec)) {
    throw new ArchiveError(
      'UNSUPPORTED',
      `${quoted(info.name)} uses compression method ${method}. Repack it as stored or deflate.`,
    );
  }
}

async function* readStoredBytes(source: RandomAccess, { info, headerOffset }: DirectoryRecord): Chunks {
  const header = viewOf(await readRange(source, headerOffset, FIXED_BYTES.localHeader));
  if (header.getUint32(0, true) !== SIGNATURE.localHeader)
    throw corrupt(`${quoted(info.name)} has no header`);
  const start =
    headerOffset + FIXED_BYTES.localHeader + header.getUint16(26, true) + header.getUint16(28, true);
  for (let done = 0; done < info.compressedSize; done += READ_BYTES) {
    yield await readRange(source, start + done, Math.min(READ_BYTES, info.compressedSize - done));
  }
}

/** An entry's content. It never yields more than the declared size, which the limits were checked against. */
export async function* readEntry(source: RandomAccess, record: DirectoryRecord, codec: Codec): Chunks {
  requireReadable(record, codec);
  const { name, size, compressedSize } = record.info;
  const stored = readStoredBytes(source, record);
  const inflate = compressedSize > 0 ? inflaterFor(record.method, codec) : undefined;
  let bytes = 0;
  let crc = 0;
  for await (const chunk of inflate?.(stored, size) ?? stored) {
    bytes += chunk.length;
    if (bytes > size) break;
    crc = codec.crc32(chunk, crc);
    yield chunk;
  }
  if (bytes !== size) throw corrupt(`${quoted(name)} is not the ${size} bytes that it should be`);
  if (crc !== record.crc) throw corrupt(`the checksum of ${quoted(name)} does not match`);
}

/** Collects chunks in memory. */
export async function collect(chunks: Chunks): Promise<Uint8Array> {
  const parts: Uint8Array[] = [];
  for await (const chunk of chunks) parts.push(chunk);
  return concat(parts);
}

/** The public form of a record, whose streams `toStream` makes. */
export function toEntry<Stream>(
  source: RandomAccess,
  record: DirectoryRecord,
  codec: Codec,
  toStream: (generate: () => Chunks) => Stream,
): ZipEntry<Stream> {
  const read = (): Chunks => readEntry(source, record, codec);
  return { ...record.info, stream: () => toStream(read), bytes: () => collect(read()) };
}
