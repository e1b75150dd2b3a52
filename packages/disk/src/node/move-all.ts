import { linkSync, lstatSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { dirname } from 'node:path';
import { attempt } from './failures.ts';
import { syncFolder } from './folders.ts';
import { type MoveOptions, moveIntoPlace } from './move.ts';
import { checkOptions, MOVE_OPTIONS } from './options.ts';
import { renamePatiently } from './rename.ts';
import { scratchPath } from './scratch.ts';
import { runAsync } from './steps.ts';

/** A rename that takes back one change. */
type Undo = [from: string, to: string];

/** Keeps what is at `path` under a second name. Where there are hard links, it also stays where it is. */
async function keepOld(path: string, isFile: boolean): Promise<string> {
  // With a suffix, so that it is not swept: after a kill it can be the only copy.
  const old = `${scratchPath(dirname(path))}.old`;
  const isLinked =
    isFile &&
    attempt(() => {
      linkSync(path, old);
      return true;
    });
  if (!isLinked) await runAsync(renamePatiently(path, old));
  return old;
}

/**
 * Moves several drafts into place, all or none: when one fails, those before it are taken back and the files
 * that they replaced return. Each draft has the mode that it was given. A folder in the way is never replaced.
 * Readers, and a process killed meanwhile, can see some moved and others not.
 */
export async function moveAllIntoPlace(
  moves: Iterable<readonly [draft: string, path: string]>,
  options: MoveOptions = {},
): Promise<void> {
  checkOptions(options, MOVE_OPTIONS);
  const { overwrite = true, durable = true, signal } = options;
  const undos: Undo[] = [];
  const spares = new Set<string>();
  const folders = new Set<string>();
  try {
    for (const [draft, path] of moves) {
      const existing = overwrite ? lstatSync(path, { throwIfNoEntry: false }) : undefined;
      if (existing && !existing.isDirectory()) {
        const old = await keepOld(path, existing.isFile());
        spares.add(old);
        undos.push([old, path]);
        await runAsync(renamePatiently(draft, path, { signal }));
      } else {
        await moveIntoPlace(draft, path, { overwrite: false, durable: false, signal });
        undos.push([path, draft]);
      }
      folders.add(dirname(path));
    }
    if (durable) for (const folder of folders) await syncFolder(folder);
  } catch (error) {
    for (const [from, to] of undos.reverse()) {
      // An old file that cannot go back is kept, unless it never left.
      await runAsync(renamePatiently(from, to)).catch(() => isSameFile(from, to) || spares.delete(from));
    }
    throw error;
  } finally {
    for (const old of spares) await rm(old, { force: true }).catch(() => {});
  }
}

function isSameFile(a: string, b: string): boolean {
  const numberOf = (path: string): bigint => lstatSync(path, { bigint: true }).ino;
  return attempt(() => numberOf(a) === numberOf(b)) ?? false;
}
