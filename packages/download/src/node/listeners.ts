import { invalidArgument } from './arguments.ts';

/** The subscribers to something that changes. */
export class Listeners<Value> {
  readonly #listeners = new Set<(value: Value) => void>();

  /** Returns a function that removes the listener. */
  add(listener: (value: Value) => void): () => void {
    if (typeof listener !== 'function') throw invalidArgument('subscribe takes a function.');
    // Wrapped, so that one function can subscribe twice.
    const entry = (value: Value): void => listener(value);
    this.#listeners.add(entry);
    return () => void this.#listeners.delete(entry);
  }

  /** Reads the value anew for each listener, because an earlier one may have changed it. */
  emit(current: () => Value): void {
    for (const listener of this.#listeners) {
      try {
        listener(current());
      } catch (error) {
        // As with an EventTarget: the listener's bug is reported, and is not mistaken for a network fault.
        queueMicrotask(() => {
          throw error;
        });
      }
    }
  }
}
