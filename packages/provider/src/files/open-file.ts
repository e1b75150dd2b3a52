import { constants, fstatSync, lstatSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { type OpenMode, parseMode } from '../modes.ts';
import type { OpenFile } from '../provider.ts';
import { notAFile, toInfo } from './describe.ts';
import { failFor } from './fs-errors.ts';
import type { Location } from './locate.ts';
import { assertOpenedAt, inPinnedFolder } from './pinning.ts';

const { O_APPEND, O_CREAT, O_NOCTTY, O_NOFOLLOW, O_NONBLOCK, O_RDONLY, O_RDWR, O_WRONLY } = constants;

/** Should a pipe or terminal be swapped in after the check, opening it neither waits nor takes it over. */
const WARY = O_NOFOLLOW | O_NONBLOCK | O_NOCTTY;

/** Writes all of `bytes`; a null position is the handle's own. */
export async function writeAll(
  handle: FileHandle,
  bytes: Uint8Array,
  position: number | null,
): Promise<void> {
  for (let done = 0; done < bytes.length; ) {
    const at = position === null ? null : position + done;
    done += (await handle.write(bytes, done, bytes.length - done, at)).bytesWritten;
  }
}

function openHandle({ path, uri }: Location, mode: OpenMode): Promise<FileHandle> {
  const { access, appends } = parseMode(mode);
  if (access === 'read') return open(path, O_RDONLY | WARY);
  const flags = (access === 'write' ? O_WRONLY : O_RDWR) | O_CREAT | (appends ? O_APPEND : 0) | WARY;
  // A file that was created in the wrong place could not be taken back, so its folder is pinned first.
  return inPinnedFolder(dirname(path), uri, (dir) => open(join(dir, basename(path)), flags));
}

/** Opens a regular file, and makes sure that it is the one that was checked before anything is done to it. */
export async function openFile(location: Location, mode: OpenMode): Promise<OpenFile> {
  const { path, uri } = location;
  // Merely opening a device can have effects. Locating has just cached these inodes, so this does not wait.
  const expected = lstatSync(path, { throwIfNoEntry: false });
  if (expected && !expected.isFile()) throw notAFile(uri, expected);

  const handle = await openHandle(location, mode);
  try {
    assertOpenedAt(handle, path, uri);
    let stats = fstatSync(handle.fd, { bigint: true });
    if (!stats.isFile()) throw notAFile(uri, stats);
    if (parseMode(mode).truncates) {
      await handle.truncate();
      stats = await handle.stat({ bigint: true });
    }
    const fail = failFor(uri);
    return {
      info: toInfo(location, stats),
      read: (buffer, position) =>
        handle.read(buffer, 0, buffer.length, position).then(({ bytesRead }) => bytesRead, fail),
      write: (bytes, position) => writeAll(handle, bytes, position ?? null).catch(fail),
      close: () => handle.close().catch(fail),
    };
  } catch (error) {
    await handle.close();
    throw error;
  }
}
