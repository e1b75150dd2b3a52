import { constants, existsSync, fstatSync, lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ProviderError } from '../errors.ts';

// A path can be turned into a symlink between its check and its use. Linux tells where an open descriptor
// really is and lets it stand for a folder, which closes that gap. Elsewhere the gap is only narrowed.

const DESCRIPTORS = '/proc/self/fd';
let hasDescriptorPaths: boolean | undefined;

function canUseDescriptorPaths(): boolean {
  try {
    return (process.permission?.has('fs.write', DESCRIPTORS) ?? true) && existsSync(DESCRIPTORS);
  } catch {
    // The permissions of Node and Deno throw for a path that they forbid.
    return false;
  }
}

/** A path that stands for an open descriptor, where the system has them and the process may use them. */
export function descriptorPath(fd: number): string | undefined {
  hasDescriptorPaths ??= canUseDescriptorPaths();
  return hasDescriptorPaths ? `${DESCRIPTORS}/${fd}` : undefined;
}

function moved(uri: string): ProviderError {
  return new ProviderError('OUTSIDE_ROOT', `${uri} moved or became a symlink while it was being opened.`);
}

/**
 * Whether `fd`, opened with `O_NOFOLLOW`, is known to be the file at the canonical `path`. It may have been
 * replaced since, and then is worth opening again. Throws when the path has come to lead elsewhere.
 */
export function isOpenedAt(fd: number, path: string, uri: string): boolean {
  const descriptor = descriptorPath(fd);
  if (descriptor !== undefined) {
    // Only folders are compared: the kernel adds " (deleted)" to the name of a file that was just replaced.
    if (dirname(readlinkSync(descriptor)) !== dirname(path)) throw moved(uri);
    return true;
  }
  const [opened, named] = [fstatSync(fd, { bigint: true }), lstatSync(path, { bigint: true })];
  if (realpathSync.native(path) !== path) throw moved(uri);
  return opened.ino === named.ino;
}

/** Runs `work` with a path that goes on meaning the canonical folder `dir`, whatever is renamed meanwhile. */
export async function inPinnedFolder<T>(
  dir: string,
  uri: string,
  work: (pinned: string) => Promise<T>,
): Promise<T> {
  const handle = await open(dir, constants.O_RDONLY | constants.O_DIRECTORY);
  try {
    const descriptor = descriptorPath(handle.fd);
    if ((descriptor ? readlinkSync(descriptor) : realpathSync.native(dir)) !== dir) throw moved(uri);
    return await work(descriptor ?? dir);
  } finally {
    await handle.close();
  }
}
