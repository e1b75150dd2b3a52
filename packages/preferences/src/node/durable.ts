import { dirname } from 'node:path';
import { type Disk, hasCode, tidy, tolerate } from './disk.ts';
import type { Steps } from './steps.ts';

/** How Windows says that a virus scanner or an indexer has the file open. */
export const IN_USE: string[] = ['EPERM', 'EACCES', 'EBUSY'];

/** About one and a quarter seconds in all. */
const RENAME_RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 640];

/** Renames, waiting a while for another program to let go. There is no falling back to a write in place. */
export function* rename(disk: Disk, from: string, to: string): Steps {
  for (const sleepMs of RENAME_RETRY_DELAYS_MS) {
    try {
      return disk.renameSync(from, to);
    } catch (error) {
      if (!hasCode(error, ...IN_USE)) throw error;
    }
    yield { sleepMs };
  }
  disk.renameSync(from, to);
}

/** Makes a folder's names durable, where the system can: Windows and some network file systems cannot. */
export function* syncFolder(disk: Disk, folder: string): Steps {
  const descriptor = tolerate(['EISDIR', 'EPERM', 'EACCES'], () => disk.openSync(folder, 'r'));
  if (descriptor === undefined) return;
  try {
    yield { fsync: descriptor };
  } catch (error) {
    if (!hasCode(error, 'EINVAL', 'ENOTSUP', 'EPERM')) throw error;
  } finally {
    tidy(() => disk.closeSync(descriptor));
  }
}

/** Makes the names of all folders above `folder` durable, since any of them may be new. */
export function* syncAncestors(disk: Disk, folder: string): Steps {
  for (let child = folder; dirname(child) !== child; child = dirname(child)) {
    yield* syncFolder(disk, dirname(child));
  }
}
