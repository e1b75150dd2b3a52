import { read, readSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';

/** A read that takes longer has waited for a disk or a network, not just copied from the kernel's cache. */
const CACHED_READ_MS = 4;
const FIRST_PENALTY_READS = 16;

/** Reads into `buffer` from `position`, and gives the number of bytes. */
export type Read = (buffer: Uint8Array, position: number) => number | Promise<number>;

/** The two ways to read a descriptor, and the clock that tells which one suits. */
export interface ReadMethods {
  blocking: (buffer: Uint8Array, position: number) => number;
  pooled: (buffer: Uint8Array, position: number) => Promise<number>;
  now: () => number;
}

/** The real ways to read `fd`. */
export function readMethodsOf(fd: number): ReadMethods {
  return {
    blocking: (buffer, position) => readSync(fd, buffer, 0, buffer.length, position),
    pooled: async (buffer, position) =>
      (await promisify(read)(fd, buffer, 0, buffer.length, position)).bytesRead,
    now: () => performance.now(),
  };
}

/**
 * Reads on this thread for as long as the file proves to be cached, which halves the time to send it: the
 * bytes are still in this core's cache when they are written. The first read goes through the thread pool,
 * and so do twice as many after each slow one, so a slow disk seldom holds up the event loop.
 */
export function createAdaptiveRead({ blocking, pooled, now }: ReadMethods): Read {
  let quickReadsOwed = 1;
  let penalty = FIRST_PENALTY_READS;
  return async (buffer, position) => {
    const isTrusted = quickReadsOwed === 0;
    // A fast client never makes a write wait, so this is the event loop's only turn.
    if (isTrusted) await setImmediate();
    const startedAt = now();
    const count = isTrusted ? blocking(buffer, position) : await pooled(buffer, position);
    const wasQuick = now() - startedAt < CACHED_READ_MS;
    if (wasQuick && !isTrusted) quickReadsOwed--;
    if (!wasQuick && isTrusted) {
      quickReadsOwed = penalty;
      penalty *= 2;
    }
    return count;
  };
}
