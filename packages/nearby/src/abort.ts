/** Calls `listener` when `signal` aborts, at once if it already has. Returns the function that stops listening. */
export function onAbort(signal: AbortSignal | undefined, listener: () => void): () => void {
  if (signal?.aborted) listener();
  else signal?.addEventListener('abort', listener, { once: true });
  return () => signal?.removeEventListener('abort', listener);
}

/** Waits for the app's `work`, which may never answer, but no longer than until `signal` aborts. */
export function unlessAborted<Value>(
  signal: AbortSignal,
  work: () => Value | PromiseLike<Value>,
): Promise<Value> {
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const stopListening = onAbort(signal, () => reject(signal.reason));
    new Promise<Value>((settle) => settle(work())).then(resolve, reject).finally(stopListening);
  });
}
