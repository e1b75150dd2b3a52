import { setMaxListeners } from 'node:events';

const CLOSED = Symbol('closed');

/**
 * A piece of work that can be stopped alone, or along with the work it belongs to. Each download nests
 * several, and on Node 20 real AbortControllers took a tenth of the time of a small file.
 */
export class Scope {
  readonly #listeners = new Set<() => void>();
  readonly #leaveParent: (() => void) | undefined;
  #stop: { reason: unknown } | undefined;
  #signal: AbortSignal | undefined;

  constructor(parent?: Scope) {
    this.#leaveParent = parent?.onAbort(() => this.abort(parent.reason));
  }

  get aborted(): boolean {
    return this.#stop !== undefined;
  }

  get reason(): unknown {
    return this.#stop?.reason;
  }

  /** The scope in the form that other libraries take. */
  get signal(): AbortSignal {
    if (!this.#signal) {
      const controller = new AbortController();
      setMaxListeners(0, controller.signal);
      this.onAbort(() => controller.abort(this.reason));
      this.#signal = controller.signal;
    }
    return this.#signal;
  }

  /** Only the first reason counts. */
  abort(reason: unknown): void {
    if (this.#stop) return;
    this.#stop = { reason };
    for (const listener of this.#listeners) listener();
    this.#listeners.clear();
  }

  /** Stops whatever is still running in the scope, and lets go of the parent. */
  close(): void {
    this.#leaveParent?.();
    this.abort(CLOSED);
  }

  throwIfAborted(): void {
    if (this.#stop) throw this.#stop.reason;
  }

  /** Calls `listener` on abort, at once if that has happened. Returns a function that stops it. */
  onAbort(listener: () => void): () => void {
    if (this.#stop) listener();
    else this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Aborts along with a caller's signal. Returns a function that stops following it. */
  follow(signal: AbortSignal | undefined, toReason = (reason: unknown): unknown => reason): () => void {
    const abort = (): void => this.abort(toReason(signal?.reason));
    if (signal?.aborted) abort();
    signal?.addEventListener('abort', abort);
    return () => signal?.removeEventListener('abort', abort);
  }

  /** Settles as `promise` does, or rejects with the reason for an abort that comes first. */
  race<T>(promise: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const stop = this.onAbort(() => reject(this.reason));
      promise.then(resolve, reject).finally(stop);
    });
  }
}
