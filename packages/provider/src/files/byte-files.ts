import { closeSync, constants, fstatSync, lstatSync, openSync, realpathSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join, sep } from 'node:path';
import { isScratchName } from '@fileferry/disk';
import { pathFromBytes, pathToBytes } from '@fileferry/paths/node';
import { ProviderError } from '../errors.ts';
import type { Caller, ContentInfo, OpenFile } from '../provider.ts';
import { decodeBytePath, encodeBytePath, hasBytes } from './byte-uris.ts';
import { notAFile, toInfo } from './describe.ts';
import { toOpenFile } from './descriptor.ts';
import { failFor } from './fs-errors.ts';
import type { Locate, Location } from './locate.ts';
import { WARY } from './open-file.ts';
import { descriptorPath } from './pinning.ts';

// Reading where a path is not UTF-8, with the checks that hold for any other.

const realPathOf = (path: string): string => pathFromBytes(realpathSync.native(pathToBytes(path), 'buffer'));

/** Where a URI leads if it, or the path behind it, is not UTF-8. Else undefined. */
export async function locateBytes(
  locate: Locate,
  asked: string,
  caller: Caller,
): Promise<Location | undefined> {
  const root = await locate(asked.split('/', 4).join('/'), caller);
  const named = join(root.path, decodeBytePath(asked.slice(root.uri.length)));
  let path: string;
  try {
    path = realPathOf(named);
  } catch (error) {
    return hasBytes(named) ? failFor(asked)(error) : undefined;
  }
  if (!hasBytes(named + path)) return undefined;
  if (!join(path, sep).startsWith(join(root.path, sep))) {
    throw new ProviderError('OUTSIDE_ROOT', `${asked} leads out of its root.`);
  }
  const names = path.slice(root.path.length).split(sep).filter(Boolean);
  if (names.some(isScratchName)) throw new ProviderError('NOT_FOUND', `${asked} is a reserved name.`);
  const uriOf = (below: string[]): string => [root.uri, ...below.map(encodeBytePath)].join('/');
  // No grant can name such a path, so it takes one for the nearest folder that has a URI.
  const nameable = names.some(hasBytes) ? names.slice(0, names.findIndex(hasBytes)) : names;
  if (!(await caller.mayReach(uriOf(nameable)))) {
    throw new ProviderError('DENIED', `${asked} leads to a file that ${caller.who} has no grant for.`);
  }
  return { path, uri: uriOf(names), displayName: basename(path), isRoot: names.length === 0 };
}

/** `inPinnedFolder` for a folder whose path may not be UTF-8. */
export async function inByteFolder<T>(
  dir: string,
  uri: string,
  work: (pinned: string) => Promise<T>,
): Promise<T> {
  const handle = await open(pathToBytes(dir), constants.O_RDONLY | constants.O_DIRECTORY);
  try {
    const pinned = descriptorPath(handle.fd) ?? dir;
    if (realPathOf(pinned) === dir) return await work(pinned);
    throw new ProviderError('OUTSIDE_ROOT', `${uri} moved or became a symlink while it was being opened.`);
  } finally {
    await handle.close();
  }
}

function atLocation<T>({ path, uri }: Location, work: (pinned: Buffer) => T): Promise<T> {
  return inByteFolder(dirname(path), uri, async (dir) => work(pathToBytes(join(dir, basename(path)))));
}

/** Describes what `locateBytes` found. */
export function describeBytes(location: Location): Promise<ContentInfo> {
  return atLocation(location, (path) => toInfo(location, lstatSync(path, { bigint: true })));
}

/** Opens the regular file that `locateBytes` found, for reading. */
export function openByteFile(location: Location): Promise<OpenFile> {
  return atLocation(location, (path) => {
    const expected = lstatSync(path);
    if (!expected.isFile()) throw notAFile(location.uri, expected);
    const fd = openSync(path, constants.O_RDONLY | WARY);
    try {
      const stats = fstatSync(fd, { bigint: true });
      if (!stats.isFile()) throw notAFile(location.uri, stats);
      return toOpenFile(fd, toInfo(location, stats), true);
    } catch (error) {
      closeSync(fd);
      throw error;
    }
  });
}
