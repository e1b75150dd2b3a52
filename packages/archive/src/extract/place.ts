import { chmod, lstat, readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { makeFolder, moveAllIntoPlace } from '@fileferry/disk/node';
import { ArchiveError, avoidable, quoted } from '../errors.ts';
import { codeOf } from '../node/file.ts';
import { createScratch, sweepScratch } from './scratch.ts';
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
    merge.moves.push([draft, path]);
  }
}

async function moveTree(root: string, dir: string, overwrite: boolean): Promise<Merge> {
  const merge: Merge = { moves: [], shared: new Set() };
  if ((await nearestFolder(dir)) === dir) {
    await planMerge(root, dir, overwrite, merge);
  } else {
    await makeFolder(dirname(dir));
    merge.moves.push([root, dir]);
  }
  await moveAllIntoPlace(merge.moves, { overwrite }).catch((cause) => {
    if (codeOf(cause) === 'EXDEV') {
      const problem = `Something inside ${quoted(dir)} is another disk or mount, so it cannot be filled in one step.`;
      throw new ArchiveError('IO_FAILED', `${problem} Extract into a new folder, and copy from there.`, {
        cause,
      });
    }
    if (codeOf(cause) !== 'EEXIST') throw cause;
    throw new ArchiveError('EXISTS', `Something else wrote to ${quoted(dir)} meanwhile. Try again.`, {
      cause,
    });
  });
  return merge;
}

/** Runs `work` in a hidden folder, which is removed however that ends, or after a kill by the next extraction. */
export async function withStaging<Result>(
  dir: string,
  work: (staging: Staging) => Promise<Result>,
): Promise<Result> {
  const nearest = await nearestFolder(dir);
  // `dir` may have been made since an earlier try, which then worked beside it.
  for (const folder of nearest === dir ? [dir, dirname(dir)] : [nearest]) await sweepScratch(folder);
  const scratch = await createScratch(nearest);
  const root = join(scratch.path, 'tree');
  try {
    return await work({
      root,
      spareFile: join(scratch.path, 'archive'),
      async place(overwrite, lateModes) {
        if (!scratch.isIntact()) {
          throw new ArchiveError(
            'IO_FAILED',
            'The extraction stood still for so long that another one cleared it away. Try again.',
          );
        }
        const { shared } = await moveTree(root, dir, overwrite);
        for (const [local, mode] of lateModes) {
          // Everything is in place by now, so a failure here must not be reported as if nothing were.
          if (!shared.has(join(dir, local))) await chmod(join(dir, local), mode).catch(() => {});
        }
      },
    });
  } finally {
    await scratch.remove();
  }
}
