import { closeSync, fsync, openSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { syncFolder } from '@fileferry/disk/node';
import { codeOf } from '../node/file.ts';
import { inParallel } from './in-parallel.ts';
import type { FinishedTree } from './tree.ts';

/** Enough to keep the thread pool busy. Flushes that wait together share one commit of the disk's journal. */
const PARALLEL_FLUSHES = 16;

async function flushFile(path: string): Promise<void> {
  // Windows flushes only what is open for writing, which a read-only file cannot be.
  const isWindows = process.platform === 'win32';
  let fd: number | undefined;
  try {
    fd = openSync(path, isWindows ? 'r+' : 'r');
    await promisify(fsync)(fd);
  } catch (error) {
    const cannot =
      isWindows && fd === undefined ? ['EPERM', 'EACCES', 'EBUSY'] : ['EINVAL', 'ENOSYS', 'ENOTSUP'];
    if (!cannot.includes(codeOf(error))) throw error;
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}

/** Makes a tree survive a power cut. Doing that once all is written costs less than doing it file by file. */
export async function flushTree(
  root: string,
  { written }: FinishedTree,
  signal: AbortSignal | undefined,
): Promise<void> {
  const flushAll = (paths: string[], flush: typeof flushFile): Promise<void> =>
    inParallel(paths, PARALLEL_FLUSHES, async (local) => {
      signal?.throwIfAborted();
      await flush(join(root, local));
    });
  await flushAll(written.files, flushFile);
  await flushAll(written.folders, syncFolder);
}
