import { closeSync, constants, fstatSync, ftruncate, lstatSync, open, openSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ProviderError } from '../errors.ts';
import { type OpenMode, parseMode } from '../modes.ts';
import type { OpenFile } from '../provider.ts';
import { notAFile, toInfo } from './describe.ts';
import { toOpenFile } from './descriptor.ts';
import type { Location } from './locate.ts';
import { inPinnedFolder, isOpenedAt } from './pinning.ts';

const { O_APPEND, O_CREAT, O_NOCTTY, O_NOFOLLOW, O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = constants;

/** Should a pipe or terminal be swapped in after the check, opening it neither waits nor takes it over. */
export const WARY = O_NOFOLLOW | O_NONBLOCK | O_NOCTTY;
const MAX_OPENINGS = 100;

/** A file that was created in the wrong place could not be taken back, so its folder is pinned first. */
function openForWriting({ path, uri }: Location, mode: OpenMode): Promise<number> {
  const { access, appends } = parseMode(mode);
  const flags = (access === 'write' ? O_WRONLY : O_RDWR) | O_CREAT | (appends ? O_APPEND : 0) | WARY;
  return inPinnedFolder(dirname(path), uri, (dir) => promisify(open)(join(dir, basename(path)), flags));
}

async function openInPlace(location: Location, mode: OpenMode): Promise<number> {
  const { path, uri } = location;
  for (let count = 0; count < MAX_OPENINGS; count++) {
    const fd = mode === 'r' ? openSync(path, O_RDONLY | WARY) : await openForWriting(location, mode);
    let isInPlace = false;
    try {
      isInPlace = isOpenedAt(fd, path, uri);
      if (isInPlace) return fd;
    } finally {
      if (!isInPlace) closeSync(fd);
    }
  }
  throw new ProviderError(
    'IO_FAILED',
    `${uri} was replaced each of the ${MAX_OPENINGS} times that it was opened.`,
  );
}

/**
 * Opens a regular file, and makes sure that it is the one that was checked before anything is done to it.
 * Locating has just brought the path into the kernel's cache, so the synchronous calls do not wait for a disk.
 */
export async function openFile(location: Location, mode: OpenMode): Promise<OpenFile> {
  const { path, uri } = location;
  // Merely opening a device can have effects.
  const expected = lstatSync(path, { throwIfNoEntry: false });
  if (expected && !expected.isFile()) throw notAFile(uri, expected);

  const fd = await openInPlace(location, mode);
  try {
    let stats = fstatSync(fd, { bigint: true });
    if (!stats.isFile()) throw notAFile(uri, stats);
    if (parseMode(mode).truncates) {
      await promisify(ftruncate)(fd);
      stats = fstatSync(fd, { bigint: true });
    }
    return toOpenFile(fd, toInfo(location, stats), mode === 'r');
  } catch (error) {
    closeSync(fd);
    throw error;
  }
}
