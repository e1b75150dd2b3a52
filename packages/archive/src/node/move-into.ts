import type { Stats } from 'node:fs';
import { lstat, readdir, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { ArchiveError, quoted } from '../errors.ts';

/** What is at `path` itself, without following a link, or `undefined` if nothing is. */
export async function lstatIfPresent(path: string): Promise<Stats | undefined> {
  try {
    return await lstat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

async function* planMoves(from: string, to: string, overwrite: boolean): AsyncIterable<[string, string]> {
  for (const entry of await readdir(from, { withFileTypes: true })) {
    const source = join(from, entry.name);
    const target = join(to, entry.name);
    const existing = await lstatIfPresent(target);
    // A link to a folder does not count as a folder here: writing through it could land anywhere.
    if (existing?.isDirectory() && entry.isDirectory()) {
      yield* planMoves(source, target, overwrite);
      continue;
    }
    const isReplaceable = !existing?.isDirectory() && !entry.isDirectory();
    if (existing && !(overwrite && isReplaceable)) {
      const advice = isReplaceable
        ? 'Set overwrite, or choose another folder'
        : 'Move it, or choose another folder';
      throw new ArchiveError('EXISTS', `${quoted(target)} is in the way. ${advice}.`);
    }
    yield [source, target];
  }
}

/** Merges the content of `from` into `to`. Nothing moves until every name is known to be free. */
export async function moveInto(from: string, to: string, overwrite: boolean): Promise<void> {
  const moves: [string, string][] = [];
  for await (const move of planMoves(from, to, overwrite)) moves.push(move);
  for (const [source, target] of moves) await rename(source, target);
}
