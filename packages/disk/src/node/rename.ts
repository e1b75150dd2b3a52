import { renameSync } from 'node:fs';
import { rename } from 'node:fs/promises';
import { hasCode, IN_USE } from './failures.ts';
import { type Steps, sleep } from './steps.ts';

/** About two and a half seconds in all. */
const RETRY_DELAYS_MS = [10, 20, 40, 80, 160, 320, 320, 320, 640, 640];

/** Replacing a larger file frees enough blocks to be slow. Other renames are not worth a trip to a thread. */
const QUICK_TO_FREE_BYTES = 1024 * 1024;

/** Renames, waiting a while for a virus scanner or a reader to let go. It never falls back to a write in place. */
export function* renamePatiently(
  from: string,
  to: string,
  {
    replacedBytes = 0,
    signal,
  }: { replacedBytes?: number | undefined; signal?: AbortSignal | undefined } = {},
): Steps {
  const blocking = (): void => renameSync(from, to);
  for (let tries = 0; ; tries++) {
    signal?.throwIfAborted();
    try {
      if (replacedBytes <= QUICK_TO_FREE_BYTES) return blocking();
      return yield { inBackground: () => rename(from, to), blocking };
    } catch (error) {
      const delay = RETRY_DELAYS_MS[tries];
      if (delay === undefined || !hasCode(error, IN_USE)) throw error;
      yield sleep(delay);
    }
  }
}
