import { setImmediate } from 'node:timers/promises';

/** With more, the first answers would wait for the last, and the clients would sit idle meanwhile. */
const BATCH_SIZE = 8;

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
