import { messageOf, PreferencesError } from '../errors.ts';

/** Where failures go that no caller is waiting for. */
export type ErrorHandler = (error: PreferencesError) => void;

/** A set of listeners, none of which can keep the others from being called. */
export class Listeners<Event> {
  readonly #listeners = new Set<(event: Event) => void>();
  readonly #onError: ErrorHandler;

  constructor(onError: ErrorHandler) {
    this.#onError = onError;
  }

  add(listener: (event: Event) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  emit(events: Iterable<Event>): void {
    if (this.#listeners.size === 0) return;
    const listeners = [...this.#listeners];
    for (const event of events) {
      for (const listener of listeners) {
        try {
          listener(event);
        } catch (cause) {
          this.#onError(
            new PreferencesError('LISTENER_FAILED', `A listener threw: ${messageOf(cause)}`, { cause }),
          );
        }
      }
    }
  }
}
