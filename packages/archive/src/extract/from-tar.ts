import { setImmediate } from 'node:timers/promises';
import { type ByteReader, createByteReader } from '../byte-reader.ts';
import type { Chunks } from '../codec.ts';
import { ArchiveError } from '../errors.ts';
import { checkEntryCount, checkRatio, checkSize } from '../limits.ts';
import { compressionOf, decompress } from '../tar/decompress.ts';
import { readTar, startsAsTar, type TarEntry } from '../tar/read.ts';
import { systemSeparator, targetPath } from './confine.ts';
import type { Job } from './job.ts';

/** One chunk can hold thousands of entries, which would keep the event loop from everything else. */
const ENTRIES_PER_TURN = 64;

async function addEntries(entries: AsyncIterable<TarEntry>, job: Job): Promise<void> {
  const { tree, progress, options } = job;
  const pathOf = (name: string): string => targetPath(job.relativeName(name), systemSeparator(), job.strip);
  let count = 0;
  let bytes = 0;
  function spend(size: number): void {
    bytes += size;
    checkSize(bytes, options);
  }
  for await (const { name, kind, size, mode, modified, linkTo, content } of entries) {
    checkEntryCount(++count, options);
    spend(size);
    if (count % ENTRIES_PER_TURN === 0) await setImmediate();
    const path = pathOf(name);
    if (path === '' && kind !== 'directory' && job.strip > 0) tree.noteStripped(name);
    if (path === '') continue;
    const attributes = {
      mode: (mode ?? (kind === 'file' ? 0o666 : 0o777)) & 0o777,
      isModeExact: false,
      modified,
    };
    if (kind === 'file') await tree.addFile(path, attributes, progress.watch(content));
    else if (kind === 'directory') tree.addFolder(path, attributes);
    else if (kind === 'symlink') tree.addSymlink(path, linkTo, modified);
    else if (kind === 'hardlink') await tree.addHardLink(path, pathOf(linkTo), spend);
    else tree.leaveOut(path, 'it is a device or a pipe');
  }
}

/**
 * Writes a tar's entries into the job's tree, and reads the input to its end.
 *
 * @param packedBytes The archive's size, or as much of it as is known.
 * @returns False, with nothing used up, if the input is neither a tar nor compressed.
 */
export async function addTar(input: ByteReader, packedBytes: () => number, job: Job): Promise<boolean> {
  const { options } = job;
  const compression = (await startsAsTar(input)) ? undefined : await compressionOf(input);
  if (!compression && !(await startsAsTar(input))) return false;

  async function* limited(chunks: Chunks): Chunks {
    let bytes = 0;
    for await (const chunk of chunks) {
      options.signal?.throwIfAborted();
      bytes += chunk.length;
      checkRatio(bytes, packedBytes(), options);
      yield chunk;
    }
  }

  const tar = compression ? createByteReader(limited(decompress(input, compression))) : input;
  try {
    if (!(await startsAsTar(tar))) {
      throw new ArchiveError(
        'WRONG_FORMAT',
        `This is one file compressed with ${compression}, and not a tar.`,
      );
    }
    // Other data after a gzip member may be the next one, damaged.
    const isKnownWhole = async (): Promise<boolean> =>
      compression === 'gzip' && (await input.peek(8)).every((byte) => byte === 0);
    await addEntries(readTar(tar, { nameEncoding: options.nameEncoding, isKnownWhole }), job);
    // The checksum of the compression, and any error of the source, come last.
    for (const reader of [tar, input]) for await (const _ of reader.rest());
    return true;
  } finally {
    if (compression) await tar.close();
  }
}
