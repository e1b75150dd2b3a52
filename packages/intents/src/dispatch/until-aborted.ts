/** Runs `task` and settles as it does, or rejects with the signal's reason as soon as that aborts. */
export function untilAborted<T>(signal: AbortSignal, task: () => T | Promise<T>): Promise<T> {
  if (signal.aborted) return Promise.reject(signal.reason);
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort);
    (async () => task())()
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}
