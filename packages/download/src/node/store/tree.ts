import { createHash } from 'node:crypto';
import { createReadStream, lstatSync, readdirSync, readlinkSync } from 'node:fs';
import { join } from 'node:path';

/** A mark for each path in a file or folder, which changes when that entry is edited. The top itself is ''. */
export type Marks = Record<string, string>;

function markOf(path: string): string | undefined {
  const stats = lstatSync(path, { throwIfNoEntry: false });
  if (!stats) return undefined;
  if (stats.isDirectory()) return 'folder';
  return stats.isSymbolicLink() ? `link ${readlinkSync(path)}` : `${stats.size} ${Math.round(stats.mtimeMs)}`;
}

/** Marks all that is at `root`, following no link. Empty if nothing is there. */
export function markTree(root: string): Marks {
  const marks: [string, string][] = [];
  const paths = [''];
  for (const path of paths) {
    const mark = markOf(join(root, path));
    if (mark !== undefined) marks.push([path, mark]);
    if (mark !== 'folder') continue;
    for (const name of readdirSync(join(root, path))) paths.push(path ? `${path}/${name}` : name);
  }
  return Object.fromEntries(marks);
}

async function hashOf(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: 1024 * 1024 })) hash.update(chunk);
  return hash.digest('hex');
}

async function isSameEntry(a: string, b: string): Promise<boolean> {
  const [one, other] = [lstatSync(a), lstatSync(b)];
  if (!one.isFile() || !other.isFile()) return markOf(a) === markOf(b);
  return one.size === other.size && (await hashOf(a)) === (await hashOf(b));
}

/** Whether `fresh` holds exactly the entries of `existing` that `marks` lists, with the same content. */
export async function holdsTheSame(fresh: string, existing: string, marks: Marks): Promise<boolean> {
  const paths = Object.keys(markTree(fresh));
  if (paths.length !== Object.keys(marks).length) return false;
  for (const path of paths) {
    if (!Object.hasOwn(marks, path) || !(await isSameEntry(join(fresh, path), join(existing, path))))
      return false;
  }
  return true;
}
