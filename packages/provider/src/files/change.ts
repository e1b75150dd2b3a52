import type { Stats } from 'node:fs';
import { lstat, rmdir, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { saveFile } from '@fileferry/disk/node';
import { ProviderError } from '../errors.ts';
import { notAFile } from './describe.ts';
import { errnoOf } from './fs-errors.ts';
import type { Location } from './locate.ts';
import { inPinnedFolder } from './pinning.ts';

type Content = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

function statIfThere(path: string): Promise<Stats | undefined> {
  return lstat(path).catch((error) => (errnoOf(error) === 'ENOENT' ? undefined : Promise.reject(error)));
}

function exists(uri: string): ProviderError {
  return new ProviderError('EXISTS', `${uri} exists already. Choose another name.`);
}

/** Writes beside the file and then renames, so readers see the old content or the new and never a part. */
export async function replaceFile(location: Location, content: Content, overwrite: boolean): Promise<void> {
  const { path, uri } = location;
  await inPinnedFolder(dirname(path), uri, async (dir) => {
    const target = join(dir, basename(path));
    const replaced = await statIfThere(target);
    if (replaced && !replaced.isFile()) throw notAFile(uri, replaced);
    if (replaced && !overwrite) throw exists(uri);

    await saveFile(target, content, { overwrite, followLinks: false }).catch((error) => {
      throw errnoOf(error) === 'EEXIST' ? exists(uri) : error;
    });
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
