import { createRateLimiter, type RateLimiter } from '@fileferry/streams';
import type { Prefs } from '../../core/settings.ts';

/** A limiter that follows the settings, also for downloads that are already running. */
export function createSpeedLimit(prefs: Prefs): RateLimiter {
  let limiter: RateLimiter | undefined;

  function current(): RateLimiter | undefined {
    if (!prefs.get('limit_speed')) return undefined;
    const bytesPerSecond = prefs.get('speed_limit', 0) * 1024;
    if (limiter?.bytesPerSecond !== bytesPerSecond) limiter = createRateLimiter(bytesPerSecond);
    return limiter;
  }

  return {
    get bytesPerSecond() {
      return current()?.bytesPerSecond ?? Number.MAX_SAFE_INTEGER;
    },
    take: async (bytes, signal) => current()?.take(bytes, signal),
  };
}
