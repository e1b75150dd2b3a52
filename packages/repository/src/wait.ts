import { RepositoryError } from './errors.ts';

// A longer delay overflows and fires at once.
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** `setTimeout` for any delay up to `Infinity`. Returns the function that cancels it. */
export function startTimer(ms: number, callback: () => void, { keepAlive = true } = {}): () => void {
  const timer = setTimeout(callback, Math.min(ms, LONGEST_TIMER_MS));
  if (!keepAlive) timer.unref?.();
  return () => clearTimeout(timer);
}

/** Why a signal was aborted. React Native's signals carry no reason. */
export function abortReason(signal: AbortSignal): unknown {
  return signal.reason ?? new RepositoryError('CANCELLED', 'The call was cancelled.');
}

/** Waits for `promise`, but no longer than until the signal aborts. */
export function untilAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortReason(signal));
    if (signal.aborted) abort();
    signal.addEventListener('abort', abort);
    promise.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort));
  });
}

/** Waits for `ms`, or less if `woken` settles first. */
export function sleep(ms: number, signal: AbortSignal, woken?: Promise<void>): Promise<void> {
  let cancel: () => void;
  const elapsed = new Promise<void>((resolve) => {
    cancel = startTimer(ms, resolve);
    woken?.then(resolve);
  });
  return untilAborted(elapsed, signal).finally(() => cancel());
}

/** Runs `work` with a controller of its own, which also aborts when `parent` does. */
export async function withController<T>(
  parent: AbortSignal,
  work: (controller: AbortController) => Promise<T>,
): Promise<T> {
  if (parent.aborted) throw abortReason(parent);
  const controller = new AbortController();
  const abort = (): void => controller.abort(parent.reason);
  parent.addEventListener('abort', abort);
  try {
    return await work(controller);
  } finally {
    parent.removeEventListener('abort', abort);
  }
}
