import { statSync } from 'node:fs';
import { dirname } from 'node:path';
import { createMissing, folderSync, lineageOf } from './folders.ts';
import { followLinks } from './links.ts';
import { runAsync, runBlocking, type Steps } from './steps.ts';
import { type Turn, takeTurn } from './turn.ts';

/** How to update a file. */
export interface UpdateOptions {
  /** How long to wait for other writers. 30 s by default. */
  timeoutMs?: number | undefined;
  /** The mode of a new file, before the umask; 0o666 by default. New folders open to those who can read it. */
  mode?: number | undefined;
}

/** Reads the file at its real path, and returns its new content, or nothing to leave it. It may run again. */
type Change = (file: string) => string | Uint8Array | undefined;

/** False, having changed nothing, if the turn was taken away. */
function* useTurn(turn: Turn, nextContent: () => ReturnType<Change>): Steps<boolean> {
  try {
    const content = nextContent();
    return content === undefined || (yield* turn.replace(content));
  } finally {
    turn.release();
  }
}

function* update(path: string, change: Change, options: UpdateOptions, isBlocking: boolean): Steps<boolean> {
  const { timeoutMs = 30_000, mode = 0o666 } = options;
  const deadline = performance.now() + timeoutMs;
  const file = followLinks(path);
  const folder = dirname(file);
  if (!statSync(file, { throwIfNoEntry: false })) {
    createMissing(folder, 0o700 | mode | ((mode & 0o044) >> 2));
    // All of them: a writer that failed or is slow may have made some.
    for (const each of lineageOf(folder)) yield folderSync(dirname(each));
  }
  do {
    const turn = yield* takeTurn(file, { deadline, mode, isBlocking });
    if (!turn) return false;
    try {
      if (!(yield* useTurn(turn, () => change(file)))) continue;
      // Also when nothing was written: whoever wrote these bytes may not have come this far.
      yield folderSync(folder);
      return true;
    } finally {
      turn.free();
    }
  } while (performance.now() <= deadline);
  return false;
}

/**
 * Reads, changes and saves a small file so that no other process's update is lost. Missing folders are made.
 * Resolves to false, having changed nothing, when other writers kept the file until `timeoutMs` ran out.
 */
export function updateFile(path: string, change: Change, options: UpdateOptions = {}): Promise<boolean> {
  return runAsync(update(path, change, options, false));
}

/** `updateFile`, blocking, as an `exit` listener needs. It goes ahead of this process's unfinished updates. */
export function updateFileSync(path: string, change: Change, options: UpdateOptions = {}): boolean {
  return runBlocking(update(path, change, options, true));
}
