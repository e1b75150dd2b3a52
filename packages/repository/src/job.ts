import { closedError, type RepositoryError, storageError } from './errors.ts';
import { abortReason, untilAborted } from './wait.ts';

/** What a job is doing, and how its last run ended. */
export interface Activity {
  running: boolean;
  error: RepositoryError | undefined;
}

/** What to do about a run under way: take its result, follow it with another, or cut it short and start anew. */
type JoinMode = 'share' | 'follow' | 'restart';

/** Work that runs once at a time, for however many callers are waiting. */
export interface Job<Result = void> {
  /** A signal ends this caller's wait. The work itself stops when nobody is waiting any more. */
  join(mode: JoinMode, signal?: AbortSignal): Promise<Result>;
  activity(): Activity;
  /** Stops the work and waits until it has tidied up. */
  close(): Promise<void>;
}

/** Creates a job. `onActivity` hears of each start and end. */
export function createJob<Result>(
  work: (signal: AbortSignal) => Promise<Result>,
  onActivity: () => void = () => {},
): Job<Result> {
  let current: Promise<Result> | undefined;
  let controller = new AbortController();
  let error: RepositoryError | undefined;
  let waiters = 0;
  let again = false;
  let closed = false;

  async function runUntilCurrent(): Promise<Result> {
    for (;;) {
      again = false;
      controller = new AbortController();
      const [outcome] = await Promise.allSettled([work(controller.signal)]);
      if (again && !closed) continue;
      current = undefined;
      const failure = outcome.status === 'rejected' ? storageError(outcome.reason) : undefined;
      // Being cancelled says nothing about the server.
      if (!controller.signal.aborted) error = failure;
      onActivity();
      if (outcome.status === 'fulfilled') return outcome.value;
      throw closed ? closedError() : failure;
    }
  }

  return {
    async join(mode, signal) {
      if (closed) throw closedError();
      if (signal?.aborted) throw abortReason(signal);
      const starting = !current;
      if (current && mode === 'restart') controller.abort();
      if (current && (mode === 'follow' || controller.signal.aborted)) again = true;
      current ??= runUntilCurrent();
      const run = current;
      waiters++;
      if (starting) onActivity();
      try {
        return await untilAborted(run, signal);
      } finally {
        if (--waiters === 0 && current === run) {
          again = false;
          controller.abort();
        }
      }
    },

    activity: () => ({ running: current !== undefined, error }),

    async close() {
      closed = true;
      controller.abort();
      await current?.catch(() => {});
    },
  };
}
