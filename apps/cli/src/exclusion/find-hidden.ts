import { readdir, readFile, realpath } from 'node:fs/promises';
import { join } from 'node:path';
import { isScratchName } from '@fileferry/disk';
import { createExclusion, type ExcludeRules } from '@fileferry/paths/exclude';
import { pathFromBytes, pathToBytes } from '@fileferry/paths/node';

/** Sharing a whole disk should not start with a walk through it. */
const MAX_FOLDERS = 20_000;

/** The hidden entries that would be given away. */
export interface HiddenEntries {
  /** Relative paths, nearest first. A folder's ends in `/`, and stands for all that is in it. */
  paths: string[];
  /** False when the folder was too large to look through. */
  isComplete: boolean;
}

/** Looks below `top` for names that start with a dot and that `rules` keep. A file has none. */
export async function findHidden(top: string, rules: ExcludeRules): Promise<HiddenEntries> {
  const real = await realpath(top).catch(() => top);
  const isExcluded = createExclusion(
    rules,
    (path) => readFile(pathToBytes(join(real, path))).catch(() => undefined),
    real,
  );
  const paths: string[] = [];
  const folders = [''];
  for (const [index, folder] of folders.entries()) {
    if (index === MAX_FOLDERS) return { paths, isComplete: false };
    // What cannot be read cannot be given away either.
    const entries = await readdir(pathToBytes(join(top, folder)), {
      withFileTypes: true,
      encoding: 'buffer',
    }).catch(() => []);
    for (const entry of entries) {
      const name = pathFromBytes(entry.name);
      const [isHidden, isFolder] = [name.startsWith('.'), entry.isDirectory()];
      if ((!isHidden && !isFolder) || isScratchName(name)) continue;
      if (await isExcluded(folder + name, isFolder ? 'folder' : 'file')) continue;
      (isHidden ? paths : folders).push(`${folder}${name}${isFolder ? '/' : ''}`);
    }
  }
  return { paths, isComplete: true };
}
