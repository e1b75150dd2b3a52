import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { moveIntoPlace } from '@fileferry/disk/node';
import { numberedName } from './numbered.ts';
import { safeFileName } from './safe.ts';

/** Tries numbered names until `create`, which must fail if its path exists, succeeds. */
async function createUnique(
  dir: string,
  name: string,
  create: (path: string) => Promise<unknown>,
): Promise<string> {
  const safeName = safeFileName(name, { allowHidden: true });
  for (let number = 0; ; number++) {
    const path = join(dir, numberedName(safeName, number));
    try {
      await create(path);
      return path;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
    }
  }
}

/**
 * Creates an empty file (or folder) in `dir` under the first free one of `name`, `name (1)`… and returns
 * its path. No two callers get the same one, in any process, and nothing is overwritten or followed.
 */
export function claimUniqueName(
  dir: string,
  name: string,
  options: { kind?: 'file' | 'folder' } = {},
): Promise<string> {
  return createUnique(dir, name, (path) =>
    options.kind === 'folder' ? mkdir(path) : writeFile(path, '', { flag: 'wx' }),
  );
}

/**
 * Moves a finished file or folder into `dir`, on the same file system, under the first free one of `name`,
 * `name (1)`… and returns its path. Nothing is overwritten, and the name appears with its content whole.
 * Only where there are no hard links is the name an empty file for a moment.
 */
export function moveToUniqueName(file: string, dir: string, name: string): Promise<string> {
  return createUnique(dir, name, (path) => moveIntoPlace(file, path, { overwrite: false }));
}
