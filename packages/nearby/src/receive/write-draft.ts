import { createHash } from 'node:crypto';
import { fdatasync, futimes } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import type { Readable } from 'node:stream';
import { promisify } from 'node:util';
import { NearbyError } from '../errors.ts';
import type { DeclaredFile } from '../protocol/offer.ts';
import { readBatches } from './read-batches.ts';

/** Flushing along the way keeps the last flush short, however large the file and slow the disk. */
const FLUSH_EVERY_BYTES = 32 * 1024 * 1024;

/** Returns the number of bytes. A disk that fills up takes part of a write first, and fails only the next. */
async function writeAll(handle: FileHandle, chunks: Buffer[]): Promise<number> {
  const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
  if (size === 0) return 0;
  const { bytesWritten } = await handle.writev(chunks);
  if (bytesWritten < size) await handle.writeFile(Buffer.concat(chunks).subarray(bytesWritten));
  return size;
}

/** By descriptor, as Yarn's Plug'n'Play gives handles that can neither flush nor set times. */
function flush({ fd }: FileHandle): Promise<void> {
  return promisify(fdatasync)(fd);
}

function wrongSize({ name, size }: DeclaredFile, actual: string): NearbyError {
  return new NearbyError('SIZE_MISMATCH', `${name} was offered with ${size} bytes, but ${actual} came.`);
}

/** Writes `body` to a new file at `path` and flushes it. Throws unless it has the declared size and checksum. */
export async function writeDraft(
  path: string,
  file: DeclaredFile,
  body: Readable,
  { signal, onProgress }: { signal: AbortSignal; onProgress: (bytes: number) => void },
): Promise<void> {
  const hash = file.sha256 === undefined ? undefined : createHash('sha256');
  const handle = await open(path, 'wx');
  let received = 0;
  let unflushed = 0;
  let flushing: Promise<void> | undefined;

  function count(bytes: number): void {
    received += bytes;
    if (received > file.size) throw wrongSize(file, 'more');
    onProgress(received);
  }

  try {
    for await (const batch of readBatches(body, signal, count)) {
      for (const chunk of batch) hash?.update(chunk);
      unflushed += await writeAll(handle, batch);
      if (unflushed < FLUSH_EVERY_BYTES) continue;
      unflushed = 0;
      await flushing;
      flushing = flush(handle);
      flushing.catch(() => {}); // Awaited before the next flush, unless the upload fails first.
    }
    if (received < file.size) throw wrongSize(file, `only ${received}`);
    if (hash && hash.digest('hex') !== file.sha256) {
      throw new NearbyError(
        'CHECKSUM_MISMATCH',
        `${file.name} does not match the checksum it was offered with.`,
      );
    }
    // The date is a nicety: some file systems refuse it, and the file is whole all the same.
    if (file.modified) await promisify(futimes)(handle.fd, new Date(), file.modified).catch(() => {});
    await flushing;
    await flush(handle);
  } finally {
    await flushing?.catch(() => {});
    await handle.close();
  }
}
