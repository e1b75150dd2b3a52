import type { Readable } from 'node:stream';
import { type CompressOptions, compressionLevel } from '../codec.ts';
import { type ReadZipOptions, readDirectory } from '../zip/directory.ts';
import { toEntry, type ZipEntry } from '../zip/read-entry.ts';
import { writeZip, type ZipInputs } from '../zip/write.ts';
import { openRandomAccess } from './file.ts';
import { toNodeStream } from './to-stream.ts';
import { zlibCodec } from './zlib-codec.ts';

/** An open ZIP file. Its entries can be read until it is closed. */
export interface ZipFile {
  entries: ZipEntry<Readable>[];
  close(): Promise<void>;
}

/** Writes a ZIP as it is read, with zip64 where sizes or counts need it. */
export function createZip(entries: ZipInputs, options: CompressOptions = {}): Readable {
  const level = compressionLevel(options);
  return toNodeStream((stopped) => writeZip(entries, zlibCodec, level, stopped));
}

/** Lists a ZIP file through its central directory. Content is read only when an entry is asked for it. */
export async function openZip(file: string, options: ReadZipOptions = {}): Promise<ZipFile> {
  const source = await openRandomAccess(file);
  try {
    const records = await readDirectory(source, options);
    return {
      entries: records.map((record) => toEntry(source, record, zlibCodec, toNodeStream)),
      close: source.close,
    };
  } catch (error) {
    await source.close();
    throw error;
  }
}
