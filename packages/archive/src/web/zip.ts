import { type CompressOptions, compressionLevel } from '../codec.ts';
import { type ReadZipOptions, readDirectory } from '../zip/directory.ts';
import { toEntry, type ZipEntry } from '../zip/read-entry.ts';
import { type RandomAccess, toRandomAccess } from '../zip/source.ts';
import { writeZip, type ZipInputs } from '../zip/write.ts';
import { fflateCodec } from './fflate-codec.ts';
import { toWebStream } from './to-stream.ts';

/** Writes a ZIP as it is read, with zip64 where sizes or counts need it. */
export function createZip(entries: ZipInputs, options: CompressOptions = {}): ReadableStream<Uint8Array> {
  const level = compressionLevel(options);
  return toWebStream((stopped) => writeZip(entries, fflateCodec, level, stopped));
}

/** Lists a ZIP through its central directory. Content is read only when an entry is asked for it. */
export async function openZip(
  source: Uint8Array | Blob | RandomAccess,
  options: ReadZipOptions = {},
): Promise<{ entries: ZipEntry[] }> {
  const access = toRandomAccess(source);
  const records = await readDirectory(access, options);
  return { entries: records.map((record) => toEntry(access, record, fflateCodec, toWebStream)) };
}
