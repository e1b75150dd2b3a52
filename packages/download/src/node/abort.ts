import { setMaxListeners } from 'node:events';

/** A piece of work that can be stopped alone, or along with the work it belongs to. */
export interface Scope {
  readonly signal: AbortSignal;
  abort(reason: unknown): void;
  /** Stops whatever is still running in the scope, and lets go of the parent. */
  close(): void;
}

/** Spares each `close()` the cost of building a `DOMException` that nobody reads. */
const CLOSED = Symbol('closed');

/** Opens a scope that also aborts, with the same reason, when `parent` does. */
export function openScope(parent?: AbortSignal): Scope {
  const controller = new AbortController();
  setMaxListeners(0, controller.signal);
  const unlink = parent && onAbort(parent, () => controller.abort(parent.reason));
  return {
    signal: controller.signal,
    abort: (reason) => controller.abort(reason),
    close() {
      unlink?.();
      controller.abort(CLOSED);
    },
  };
}

/** Calls `listener` when `signal` aborts, at once if it already has. Returns a function that stops it. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  if (signal.aborted) listener();
  else signal.addEventListener('abort', listener, { once: true });
  return () => signal.removeEventListener('abort', listener);
}

/** Settles as `promise` does, or rejects with the signal's reason if that comes first. */
export function abortable<T>(promise: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const stop = onAbort(signal, () => reject(signal.reason));
    promise.then(resolve, reject).finally(stop);
  });
}
