import { chmod, lstat, mkdir, open, readdir, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { makeFolder, moveAllIntoPlace, scratchPath } from '@fileferry/disk/node';
import { ArchiveError, avoidable, quoted } from '../errors.ts';
import { codeOf } from '../node/file.ts';
import type { FinishedTree } from './tree.ts';

/** A hidden place to work in, on the same disk as the target folder. */
export interface Staging {
  /** Where to build the tree. It does not exist yet. */
  root: string;
  /** A free path for one file. */
  spareFile: string;
  /** Moves the tree into the target folder, all of it or none. */
  place(overwrite: boolean, lateModes: FinishedTree['lateModes']): Promise<void>;
}

interface Merge {
  moves: [draft: string, path: string][];
  /** The drafts of files that take the place of others. */
  replacing: string[];
  /** Folders that were there already, and stay as they are. */
  shared: Set<string>;
}

function unlessMissing(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT' && codeOf(error) !== 'ENOTDIR') throw error;
}

function inTheWay(path: string): ArchiveError {
  return new ArchiveError('EXISTS', `${quoted(path)} is in the way. Move it, or choose another folder.`);
}

async function nearestFolder(path: string): Promise<string> {
  const stats = await stat(path).catch(unlessMissing);
  const isTaken = stats ? !stats.isDirectory() : await lstat(path).catch(unlessMissing);
  if (isTaken) throw inTheWay(path);
  return stats || dirname(path) === path ? path : nearestFolder(dirname(path));
}

async function planMerge(from: string, to: string, overwrite: boolean, merge: Merge): Promise<void> {
  merge.shared.add(to);
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const [draft, path] = [join(from, entry.name), join(to, entry.name)];
    const existing = await lstat(path).catch(unlessMissing);
    // A link to a folder does not count as a folder here: writing through it could land anywhere.
    if (existing?.isDirectory() && entry.isDirectory()) {
      await planMerge(draft, path, overwrite, merge);
      continue;
    }
    if (existing && (existing.isDirectory() || entry.isDirectory())) throw inTheWay(path);
    if (existing && !overwrite) {
      throw avoidable(
        'overwrite',
        `${quoted(path)} is in the way.`,
        'Set overwrite, or choose another folder.',
      );
    }
    if (existing && entry.isFile()) merge.replacing.push(draft);
    merge.moves.push([draft, path]);
  }
}

async function flush(file: string): Promise<void> {
  // Windows flushes only what is open for writing, which a read-only file cannot be.
  const handle = await (process.platform === 'win32' ? open(file, 'r+').catch(() => {}) : open(file));
  await handle?.sync().finally(() => handle.close());
}

async function moveTree(root: string, dir: string, overwrite: boolean): Promise<Merge> {
  const merge: Merge = { moves: [], replacing: [], shared: new Set() };
  if ((await nearestFolder(dir)) === dir) {
    await planMerge(root, dir, overwrite, merge);
  } else {
    await makeFolder(dirname(dir));
    merge.moves.push([root, dir]);
  }
  // Flushing every file would take many times as long. These are the ones where a power cut could lose the old too.
  for (const file of merge.replacing) await flush(file);
  await moveAllIntoPlace(merge.moves, { overwrite, durable: false }).catch((cause) => {
    if (codeOf(cause) !== 'EEXIST') throw cause;
    throw new ArchiveError('EXISTS', `Something else wrote to ${quoted(dir)} meanwhile. Try again.`, {
      cause,
    });
  });
  return merge;
}

/** Runs `work` in a hidden folder, which is removed however that ends. */
export async function withStaging<Result>(
  dir: string,
  work: (staging: Staging) => Promise<Result>,
): Promise<Result> {
  const scratch = scratchPath(await nearestFolder(dir));
  const root = join(scratch, 'tree');
  await mkdir(scratch);
  try {
    return await work({
      root,
      spareFile: join(scratch, 'archive'),
      async place(overwrite, lateModes) {
        const { shared } = await moveTree(root, dir, overwrite);
        for (const [local, mode] of lateModes) {
          // Everything is in place by now, so a failure here must not be reported as if nothing were.
          if (!shared.has(join(dir, local))) await chmod(join(dir, local), mode).catch(() => {});
        }
      },
    });
  } finally {
    await rm(scratch, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  }
}
