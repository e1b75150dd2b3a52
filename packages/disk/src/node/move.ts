import {
  closeSync,
  linkSync,
  lstatSync,
  mkdirSync,
  openSync,
  renameSync,
  rmdirSync,
  unlinkSync,
} from 'node:fs';
import { dirname } from 'node:path';
import { inheritAccess } from './access.ts';
import { attempt, hasCode } from './failures.ts';
import { folderSync } from './folders.ts';
import { checkOptions, MOVE_OPTIONS } from './options.ts';
import { renamePatiently } from './rename.ts';
import { runAsync, runBlocking, type Steps } from './steps.ts';

/** How a draft takes its name. */
export interface MoveOptions {
  /**
   * True by default: a file or an empty folder of that name is replaced. With false, a taken name fails with
   * `EEXIST`, and of all who try at once, in any process and any spelling that the disk takes as equal, one wins.
   */
  overwrite?: boolean | undefined;
  /** True by default: the change survives a power cut once the call ends. With false it is only whole. */
  durable?: boolean | undefined;
  /** Stops the wait for a file that another program holds. Once it has aborted, nothing is moved. */
  signal?: AbortSignal | undefined;
}

/** Returns whether something was replaced. */
function* replace(draft: string, path: string, signal: AbortSignal | undefined): Steps<boolean> {
  const existing = lstatSync(path, { throwIfNoEntry: false });
  if (existing?.isFile() && lstatSync(draft).isFile()) inheritAccess(draft, existing);
  // Windows renames nothing over a folder, even an empty one.
  if (existing?.isDirectory() && process.platform === 'win32' && lstatSync(draft).isDirectory())
    rmdirSync(path);
  yield* renamePatiently(draft, path, { replacedBytes: existing?.size, signal });
  return existing !== undefined;
}

/** A hard link appears whole and replaces nothing. False where there are none, and for a folder. */
function moveByLink(draft: string, path: string): boolean {
  try {
    linkSync(draft, path);
  } catch (error) {
    if (hasCode(error, ['EEXIST'])) throw error;
    return false;
  }
  attempt(() => unlinkSync(draft));
  return true;
}

function* takeFreeName(draft: string, path: string, signal: AbortSignal | undefined): Steps {
  signal?.throwIfAborted();
  const kind = lstatSync(draft);
  // Some systems link to what a symbolic link leads to, and not to the link.
  if (kind.isFile() && moveByLink(draft, path)) return;
  // Only the file system knows which names are equal, so it is made to hold the name with an empty stand-in.
  const standIn = kind.isDirectory() ? void mkdirSync(path) : openSync(path, 'wx', 0o600);
  try {
    if (standIn !== undefined) closeSync(standIn);
    else if (process.platform === 'win32') rmdirSync(path);
    yield* renamePatiently(draft, path, { signal });
  } catch (error) {
    attempt(() => (kind.isDirectory() ? rmdirSync(path) : unlinkSync(path)));
    throw error;
  }
}

/** `moveIntoPlace` as steps. */
export function* move(draft: string, path: string, options: MoveOptions = {}): Steps {
  checkOptions(options, MOVE_OPTIONS);
  const { overwrite = true, durable = true, signal } = options;
  const hasReplaced = yield* overwrite ? replace(draft, path, signal) : takeFreeName(draft, path, signal);
  try {
    if (durable) yield folderSync(dirname(path));
  } catch (error) {
    if (!hasReplaced) attempt(() => renameSync(path, draft));
    throw error;
  }
}

/**
 * Gives a finished file or folder the name `path`, on the same file system, in one step. A file that is replaced
 * passes on its mode and owner. A symbolic link at `path` is not followed. Flush the draft's content first.
 */
export function moveIntoPlace(draft: string, path: string, options?: MoveOptions): Promise<void> {
  return runAsync(move(draft, path, options));
}

/** `moveIntoPlace`, blocking. */
export function moveIntoPlaceSync(draft: string, path: string, options?: MoveOptions): void {
  runBlocking(move(draft, path, options));
}
