import { abortReason, toSqlError } from './errors.ts';

const LONGEST_PAUSE_MS = 8;

/** Repeats `attempt` while another connection holds the database, sleeping on timers so nothing freezes. */
export async function retryWhileBusy<T>(
  attempt: () => T | Promise<T>,
  timeoutMs: number,
  signal?: AbortSignal,
): Promise<T> {
  // Counting pauses rather than reading a clock: time spent suspended or starved is no reason to give up.
  for (let waitedMs = 0; ; ) {
    try {
      return await attempt();
    } catch (cause) {
      const error = toSqlError(cause);
      if (error.code !== 'BUSY' || waitedMs >= timeoutMs) throw error;
    }
    const pauseMs = 1 + Math.floor(Math.random() * Math.min(waitedMs, LONGEST_PAUSE_MS));
    await new Promise((resolve) => setTimeout(resolve, pauseMs));
    if (signal?.aborted) throw abortReason(signal);
    waitedMs += pauseMs;
  }
}
