import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { link, symlink } from 'node:fs/promises';
import { basename, dirname, resolve } from 'node:path';
import { hasCode, tolerate, UNSUPPORTED } from './failures.ts';

/** Windows says EISDIR for a volume that has no real paths, such as a RAM disk. */
const NO_REAL_PATH = ['ENOENT', 'EISDIR'];

/** Where a write to `path` belongs, so that a symbolic link stays one. The file there need not exist yet. */
export function followLinks(path: string): string {
  // Asked first because it throws nothing, and errors are slow to make.
  const isThere = lstatSync(path, { throwIfNoEntry: false }) !== undefined;
  const real = isThere ? tolerate(NO_REAL_PATH, () => realpathSync.native(path)) : undefined;
  if (real !== undefined) return real;
  const target = isThere ? tolerate([...NO_REAL_PATH, 'EINVAL'], () => readlinkSync(path)) : undefined;
  if (target === undefined && !path.split(/[\\/]/).includes('..')) return resolve(path);
  // A `..` climbs from where a folder really is, which may not be where its name suggests.
  const folder = dirname(path) === path ? path : followLinks(dirname(path));
  return target === undefined ? resolve(folder, basename(path)) : followLinks(resolve(folder, target));
}

function wasMade(making: Promise<void>, refusals: string[]): Promise<boolean> {
  return making.then(
    () => true,
    (error) => (hasCode(error, refusals) ? false : Promise.reject(error)),
  );
}

/** Creates a symbolic link. False where there can be none: on FAT and exFAT, and for most users of Windows. */
export function trySymlink(target: string, path: string): Promise<boolean> {
  return wasMade(symlink(target, path), UNSUPPORTED);
}

/** Gives a file a second name. False where it can have none, as on FAT and exFAT, or no more. */
export function tryHardLink(existing: string, path: string): Promise<boolean> {
  return wasMade(link(existing, path), [...UNSUPPORTED, 'EMLINK']);
}
