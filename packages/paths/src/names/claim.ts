import { link, mkdir, rename, rm, unlink, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { numberedName } from './numbered.ts';
import { safeFileName } from './safe.ts';

/** How file systems without hard links (FAT, exFAT, some network shares) refuse one. */
const NO_HARD_LINKS = new Set(['EPERM', 'EACCES', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EINVAL']);

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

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
      if (codeOf(error) !== 'EEXIST') throw error;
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
 * Moves a finished file into `dir`, on the same file system, under the first free one of `name`,
 * `name (1)`… and returns its path. Nothing is overwritten, and the name appears with its content whole.
 * Only where there are no hard links is the name an empty file for a moment.
 */
export async function moveToUniqueName(file: string, dir: string, name: string): Promise<string> {
  let path: string;
  try {
    path = await createUnique(dir, name, (candidate) => link(file, candidate));
  } catch (error) {
    if (NO_HARD_LINKS.has(codeOf(error))) return renameOverClaim(file, await claimUniqueName(dir, name));
    throw error;
  }
  await unlink(file);
  return path;
}

async function renameOverClaim(file: string, claim: string): Promise<string> {
  try {
    await rename(file, claim);
    return claim;
  } catch (error) {
    await rm(claim, { force: true });
    throw error;
  }
}
