import { readlinkSync, realpathSync } from 'node:fs';
import { symlink } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { hasCode, tolerate, UNSUPPORTED } from './failures.ts';

/** Windows says EISDIR for a volume that has no real paths, such as a RAM disk. */
const NO_REAL_PATH = ['ENOENT', 'EISDIR'];

/** Where a write to `path` belongs, so that a symbolic link stays one. The file there need not exist yet. */
export function followLinks(path: string): string {
  const real = tolerate(NO_REAL_PATH, () => realpathSync.native(path));
  if (real !== undefined) return real;
  const target = tolerate([...NO_REAL_PATH, 'EINVAL'], () => readlinkSync(path));
  if (target === undefined) return resolve(path);
  // A `..` in the target climbs from the folder where the link really is.
  return followLinks(resolve(followLinks(dirname(path)), target));
}

/** Creates a symbolic link. False where there can be none: on FAT and exFAT, and for most users of Windows. */
export async function trySymlink(target: string, path: string): Promise<boolean> {
  try {
    await symlink(target, path);
    return true;
  } catch (error) {
    if (hasCode(error, UNSUPPORTED)) return false;
    throw error;
  }
}
