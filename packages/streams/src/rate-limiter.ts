import { startTimer } from './timer.ts';
import { requireAtLeast } from './validate.ts';

/** Unused time that may be made up for, so that late timers do not lower the rate. */
const CATCH_UP_MS = 100;

/** A budget of bytes per second that any number of transfers can share. */
export interface RateLimiter {
  /** The rate that all takers share. */
  readonly bytesPerSecond: number;
  /** Resolves when `bytes` more may move. Rejects with the signal's reason when it aborts. */
  take(bytes: number, signal?: AbortSignal): Promise<void>;
}

function sleep(ms: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve, reject) => {
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = startTimer(() => {
      signal?.removeEventListener('abort', abort);
      resolve();
    }, ms);
    signal?.addEventListener('abort', abort, { once: true });
  });
}

/** Creates a rate limit. Takers are served in the order they asked. */
export function createRateLimiter(bytesPerSecond: number): RateLimiter {
  requireAtLeast(1, 'bytesPerSecond', bytesPerSecond);
  let paidUntil: number | undefined;
  return {
    bytesPerSecond,
    async take(bytes, signal) {
      signal?.throwIfAborted();
      requireAtLeast(0, 'A byte count', bytes);
      const now = performance.now();
      const costMs = (bytes * 1000) / bytesPerSecond;
      paidUntil = Math.max(paidUntil ?? now, now - CATCH_UP_MS) + costMs;
      if (paidUntil - now < 1) return;
      try {
        await sleep(paidUntil - now, signal);
      } catch (reason) {
        // These bytes never moved, so later takers do not wait for them.
        paidUntil -= costMs;
        throw reason;
      }
    },
  };
}
