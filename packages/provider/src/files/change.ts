import type { Stats } from 'node:fs';
import { lstat, rm, rmdir, unlink } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { makeFolder, moveIntoPlace, saveFile, scratchPath } from '@fileferry/disk/node';
import { ProviderError } from '../errors.ts';
import type { ReplaceOptions } from '../provider.ts';
import { notAFile } from './describe.ts';
import { errnoOf } from './fs-errors.ts';
import type { Location } from './locate.ts';
import { inPinnedFolder } from './pinning.ts';
import { StagedFile } from './staged-file.ts';

type Content = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

function statIfThere(path: string): Promise<Stats | undefined> {
  return lstat(path).catch((error) => (errnoOf(error) === 'ENOENT' ? undefined : Promise.reject(error)));
}

function exists(uri: string): ProviderError {
  return new ProviderError('EXISTS', `${uri} exists already. Choose another name.`);
}

/** Windows refuses to rename over a file that is open, with the codes that elsewhere mean a lack of permission. */
function isHeld(error: unknown): boolean {
  const held = process.platform === 'win32' ? ['EBUSY', 'EPERM', 'EACCES'] : ['EBUSY'];
  return (error as NodeJS.ErrnoException)?.syscall === 'rename' && held.includes(errnoOf(error) ?? '');
}

async function putAt(target: string, content: Content, overwrite: boolean): Promise<void> {
  try {
    if (content instanceof StagedFile) return await moveIntoPlace(content.path, target, { overwrite });
  } catch (error) {
    // The target is on another disk, so the content has to be copied.
    if (errnoOf(error) !== 'EXDEV') throw error;
  }
  await saveFile(target, content, { overwrite, followLinks: false });
}

function replaceInFolder({ path, uri }: Location, content: Content, overwrite: boolean): Promise<void> {
  return inPinnedFolder(dirname(path), uri, async (dir) => {
    const target = join(dir, basename(path));
    const replaced = await statIfThere(target);
    if (replaced && !replaced.isFile()) throw notAFile(uri, replaced);
    if (replaced && !overwrite) throw exists(uri);
    await putAt(target, content, overwrite).catch((cause) => {
      if (errnoOf(cause) === 'EEXIST') throw exists(uri);
      if (!isHeld(cause)) throw cause;
      throw new ProviderError('IN_USE', `${uri} is open in another program. Close it and try again.`, {
        cause,
      });
    });
  });
}

/** The folders above `path` that do not exist, from the top down. */
async function missingAbove(path: string): Promise<string[]> {
  const folder = dirname(path);
  return folder === path || (await statIfThere(folder)) ? [] : [...(await missingAbove(folder)), folder];
}

/** Writes beside the file and then renames, so readers see the old content or the new and never a part. */
export async function replaceFile(
  location: Location,
  content: Content,
  options?: ReplaceOptions,
): Promise<void> {
  const { path, uri } = location;
  const overwrite = options?.overwrite ?? true;
  const missing = options?.createFolders ? await missingAbove(path) : [];
  if (missing[0] === undefined) return replaceInFolder(location, content, overwrite);

  // The content comes first, so that a write which fails leaves no folder.
  await inPinnedFolder(dirname(missing[0]), uri, async (top) => {
    const staged = content instanceof StagedFile ? content : new StagedFile(scratchPath(top));
    try {
      if (staged !== content) await saveFile(staged.path, content);
      for (const folder of missing) {
        await inPinnedFolder(dirname(folder), uri, (dir) => makeFolder(join(dir, basename(folder))));
      }
      await replaceInFolder(location, staged, overwrite);
    } finally {
      if (staged !== content) await rm(staged.path, { force: true });
    }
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
