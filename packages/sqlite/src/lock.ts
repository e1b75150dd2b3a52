import { abortReason } from './errors.ts';

/** Runs tasks one at a time, in the order of the calls. */
export interface Lock {
  run<T>(task: () => T | Promise<T>, signal?: AbortSignal): Promise<T>;
}

function isPending<T>(result: T | Promise<T>): result is Promise<T> {
  return typeof (result as Promise<T> | undefined)?.then === 'function';
}

/**
 * Creates a lock. A free lock starts its task at once, and is free again as soon as a synchronous task returns,
 * so calls to a synchronous driver that are made together also run together.
 */
export function createLock(): Lock {
  const waiting: (() => void)[] = [];
  let held = false;

  function turn(signal?: AbortSignal): Promise<void> {
    return new Promise((resolve, reject) => {
      const start = (): void => {
        signal?.removeEventListener('abort', leave);
        resolve();
      };
      const leave = (): void => {
        waiting.splice(waiting.indexOf(start), 1);
        reject(abortReason(signal));
      };
      waiting.push(start);
      signal?.addEventListener('abort', leave, { once: true });
    });
  }

  return {
    async run(task, signal) {
      if (signal?.aborted) throw abortReason(signal);
      if (held) await turn(signal);
      held = true;
      try {
        const result = task();
        return isPending(result) ? await result : result;
      } finally {
        const next = waiting.shift();
        if (next) next();
        else held = false;
      }
    },
  };
}
