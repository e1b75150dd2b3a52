import { randomBytes } from 'node:crypto';
import type { Stats } from 'node:fs';
import { link, lstat, open, rename, rm, rmdir, unlink, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { ProviderError } from '../errors.ts';
import { notAFile } from './describe.ts';
import { errnoOf } from './fs-errors.ts';
import { type Location, PARTIAL_PREFIX } from './locate.ts';
import { inPinnedFolder } from './pinning.ts';

type Content = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

function statIfThere(path: string): Promise<Stats | undefined> {
  return lstat(path).catch((error) => (errnoOf(error) === 'ENOENT' ? undefined : Promise.reject(error)));
}

function exists(uri: string): ProviderError {
  return new ProviderError('EXISTS', `${uri} exists already. Choose another name.`);
}

async function writeDurably(path: string, content: Content, replaced: Stats | undefined): Promise<void> {
  // A private file stays private, also while its successor is being written.
  const handle = await open(path, 'wx', replaced ? replaced.mode & 0o777 : 0o666);
  try {
    await writeFile(handle, content);
    await handle.sync();
  } finally {
    await handle.close();
  }
}

async function moveWithoutOverwriting(from: string, to: string, uri: string): Promise<void> {
  try {
    await link(from, to);
  } catch {
    // Either the name is taken, or the file system has no hard links and a rename has to do.
    if (await statIfThere(to)) throw exists(uri);
    await rename(from, to);
  }
}

/** Writes beside the file and then renames, so readers see the old content or the new and never a part. */
export async function replaceFile(location: Location, content: Content, overwrite: boolean): Promise<void> {
  const { path, uri } = location;
  await inPinnedFolder(dirname(path), uri, async (dir, folder) => {
    const target = join(dir, basename(path));
    const replaced = await statIfThere(target);
    if (replaced && !replaced.isFile()) throw notAFile(uri, replaced);
    if (replaced && !overwrite) throw exists(uri);

    const partial = join(dir, PARTIAL_PREFIX + randomBytes(8).toString('hex'));
    try {
      await writeDurably(partial, content, replaced);
      await (overwrite ? rename(partial, target) : moveWithoutOverwriting(partial, target, uri));
    } finally {
      await rm(partial, { force: true });
    }
    // Makes the new name survive a power cut, on the platforms that can sync a folder.
    await folder.sync().catch(() => {});
  });
}

/** Removes a file or an empty folder. False when it is missing or not empty. */
export async function deleteFile({ path, uri }: Location): Promise<boolean> {
  try {
    await inPinnedFolder(dirname(path), uri, async (dir) => {
      const target = join(dir, basename(path));
      const stats = await lstat(target);
      if (!stats.isFile() && !stats.isDirectory()) throw notAFile(uri, stats);
      await (stats.isDirectory() ? rmdir(target) : unlink(target));
    });
    return true;
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ENOTEMPTY', 'EEXIST'].includes(errnoOf(error) ?? '')) return false;
    throw error;
  }
}
