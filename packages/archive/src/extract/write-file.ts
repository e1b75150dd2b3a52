import { closeSync, fchmodSync, futimesSync, write, writeSync } from 'node:fs';
import { promisify } from 'node:util';
import type { Chunks } from '../codec.ts';
import { codeOf } from '../node/file.ts';

/** Below this, a trip to the thread pool takes longer than the write. */
const DIRECT_WRITE_BYTES = 256 * 1024;

/** What an archive says about a file or folder. */
export interface Attributes {
  /** Permission bits. */
  mode: number;
  /** Whether `mode` holds whatever the umask is, as `unzip` has it. `tar` lets the umask apply. */
  isModeExact: boolean;
  modified: Date;
}

/** How a disk says that it keeps no modes or times, or none for this user, and how Node's permissions do. */
const UNSUPPORTED = ['EPERM', 'ENOSYS', 'ENOTSUP', 'EOPNOTSUPP', 'EINVAL', 'ERR_ACCESS_DENIED'];

/** Sets a mode or a time, where the disk can keep it. */
export function ifSupported(set: () => void): void {
  try {
    set();
  } catch (error) {
    if (!UNSUPPORTED.includes(codeOf(error))) throw error;
  }
}

/** Fills and closes a new file, and returns its size. */
export async function fillFile(fd: number, attributes: Attributes, content: Chunks): Promise<number> {
  let size = 0;
  try {
    for await (const chunk of content) {
      for (let done = 0; done < chunk.length; ) {
        done +=
          chunk.length < DIRECT_WRITE_BYTES
            ? writeSync(fd, chunk, done)
            : (await promisify(write)(fd, chunk, done)).bytesWritten;
      }
      size += chunk.length;
    }
    if (attributes.isModeExact) ifSupported(() => fchmodSync(fd, attributes.mode));
    ifSupported(() => futimesSync(fd, attributes.modified, attributes.modified));
    return size;
  } finally {
    closeSync(fd);
  }
}
