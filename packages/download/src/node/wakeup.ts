/** A condition variable: waiters check their condition, `wait()`, and check again. */
export class Wakeup {
  #next: Promise<void> | undefined;
  #wake: (() => void) | undefined;

  /** Resolves at the next `notify()`. */
  wait(): Promise<void> {
    this.#next ??= new Promise((resolve) => {
      this.#wake = resolve;
    });
    return this.#next;
  }

  notify(): void {
    this.#wake?.();
    this.#next = this.#wake = undefined;
  }
}
