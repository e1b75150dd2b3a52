import { read, readSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { OpenFile } from '../provider.ts';

/** The kernel copies this much from its cache in a fraction of `QUICK_MS`. */
const MAX_DIRECT_BYTES = 1024 * 1024;
const QUICK_MS = 2;
const MAX_PROOFS = 256;

/**
 * Reads through the thread pool until that shows the file to be in memory, and then on this thread: handing each
 * chunk between threads costs more than copying it. Every slow read on this thread doubles the proof that is asked.
 */
export function createLargeRead(fd: number): OpenFile['read'] {
  let proofsAsked = 2;
  let proofsLeft = proofsAsked;
  return async (buffer, position) => {
    const isDirect = proofsLeft <= 0 && buffer.length <= MAX_DIRECT_BYTES;
    // A reader that never waits would keep the event loop to itself.
    if (isDirect) await setImmediate();
    const startedAt = performance.now();
    const count = isDirect
      ? readSync(fd, buffer, 0, buffer.length, position)
      : (await promisify(read)(fd, buffer, 0, buffer.length, position)).bytesRead;
    if (performance.now() - startedAt < QUICK_MS) proofsLeft--;
    else if (isDirect) {
      proofsAsked = Math.min(2 * proofsAsked, MAX_PROOFS);
      proofsLeft = proofsAsked;
    }
    return count;
  };
}
