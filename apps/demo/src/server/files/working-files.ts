import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { isScratchName } from '@fileferry/disk';

/** A relative path in which no name would be taken for a working file, and so hidden. */
export function avoidWorkingNames(relative: string): string {
  const visible = (name: string): string => {
    if (!isScratchName(name)) return name;
    return name.startsWith('.') ? visible(`_${name.slice(1)}`) : `${name}_`;
  };
  return relative.split('/').map(visible).join('/');
}

/** What to send for a path: itself, or for a folder that holds working files, all else that is in it. */
export async function withoutWorkingFiles(path: string): Promise<{ path: string; name: string }[]> {
  const name = basename(path);
  const entries = (await stat(path)).isDirectory() ? await readdir(path, { withFileTypes: true }) : [];
  if (!entries.some((entry) => isScratchName(entry.name))) return [{ path, name }];
  // Symlinks stay behind, as they do when a folder is sent whole.
  return entries
    .filter((entry) => (entry.isFile() || entry.isDirectory()) && !isScratchName(entry.name))
    .map((entry) => ({ path: join(path, entry.name), name: `${name}/${entry.name}` }));
}
