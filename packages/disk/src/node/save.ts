import { closeSync, lstatSync, openSync, unlinkSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { inheritAccess } from './access.ts';
import { type Content, checkContent, writing } from './content.ts';
import { attempt, checkReplaceable, refusal, tolerate } from './failures.ts';
import { followLinks } from './links.ts';
import { type MoveOptions, move } from './move.ts';
import { checkOptions, MOVE_OPTIONS } from './options.ts';
import { scratchPath } from './scratch.ts';
import { flush, runAsync, runBlocking, type Steps } from './steps.ts';

/** How to save a file. */
export interface SaveOptions extends MoveOptions {
  /** The mode of a new file, before the umask; 0o666 by default. A file that is replaced keeps its own. */
  mode?: number | undefined;
  /** True by default: a symbolic link at `path` stays, and the file that it leads to is replaced. */
  followLinks?: boolean | undefined;
  /**
   * The draft's path, for a caller that holds a lock. What a killed process left there is replaced, so drafts
   * do not pile up. By default it is a new scratch name beside the file.
   */
  draft?: string | undefined;
}

/** Whatever is at a fixed draft's path is deleted, so that must not be the file. */
function clearDraft(draft: string, path: string): void {
  if (basename(draft) === basename(path) && followLinks(dirname(draft)) === followLinks(dirname(path)))
    throw refusal('EINVAL', path, 'cannot be its own draft. Give the draft another path');
  tolerate(['ENOENT'], () => unlinkSync(draft));
}

/** A failure names the file, as the draft's name means nothing to the caller. */
function openDraft(draft: string, path: string, mode: number): number {
  try {
    return openSync(draft, 'wx', mode);
  } catch (error) {
    const failure = error as NodeJS.ErrnoException;
    if (failure.path === draft && dirname(draft) === dirname(path))
      Object.assign(failure, { path, message: failure.message.replace(draft, () => path) });
    throw failure;
  }
}

function* save(named: string, content: Content, options: SaveOptions = {}): Steps {
  const { overwrite = true, durable = true, mode = 0o666, signal } = options;
  checkOptions(options, [...MOVE_OPTIONS, 'mode', 'followLinks', 'draft']);
  checkContent(content);
  const path = overwrite && options.followLinks !== false ? followLinks(named) : named;
  const existing = overwrite ? lstatSync(path, { throwIfNoEntry: false }) : undefined;
  checkReplaceable(path, existing);
  const draft = options.draft ?? scratchPath(dirname(path));
  if (options.draft) clearDraft(draft, path);
  // A private file stays private, also while its successor is being written.
  const descriptor = openDraft(draft, path, existing?.isFile() ? 0o600 : mode);
  try {
    try {
      if (existing?.isFile()) inheritAccess(descriptor, existing);
      yield writing(descriptor, content, signal);
      if (durable) yield flush(descriptor);
    } finally {
      closeSync(descriptor);
    }
    yield* move(draft, path, { overwrite, durable, signal });
  } catch (error) {
    attempt(() => unlinkSync(draft));
    throw error;
  }
}

/**
 * Writes a file so that readers, and whoever comes after a crash or a power cut, find the old content or the
 * new and never a part. Its folder must exist.
 */
export function saveFile(
  path: string,
  content: string | Uint8Array | Iterable<Uint8Array> | AsyncIterable<Uint8Array>,
  options?: SaveOptions,
): Promise<void> {
  return runAsync(save(path, content, options));
}

/** `saveFile`, blocking. */
export function saveFileSync(path: string, content: string | Uint8Array, options?: SaveOptions): void {
  runBlocking(save(path, content, options));
}
