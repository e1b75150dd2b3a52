import { setImmediate } from 'node:timers/promises';

/** More gains nothing, and each request of a group holds a file and a buffer until the group is answered. */
const BATCH_SIZE = 32;

/**
 * Returns a function whose promises resolve in groups. Requests that arrive together then go through each
 * step together, so caches stay warm and clients wake once.
 */
export function createBatcher(): () => Promise<void> {
  let batch = Promise.resolve();
  let room = 0;
  return () => {
    if (room === 0) {
      room = BATCH_SIZE;
      batch = setImmediate().then(() => {
        room = 0;
      });
    }
    room--;
    return batch;
  };
}
