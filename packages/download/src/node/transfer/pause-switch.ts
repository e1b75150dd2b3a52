import type { Scope } from '../scope.ts';
import { Wakeup } from '../wakeup.ts';

/** Whether the user has paused a download. */
export class PauseSwitch {
  /** Called on each pause, by whoever is working at the time. */
  onPause: (() => void) | undefined;
  readonly #resumed = new Wakeup();
  #isPaused = false;

  get isPaused(): boolean {
    return this.#isPaused;
  }

  pause(): void {
    this.#isPaused = true;
    this.onPause?.();
  }

  resume(): void {
    this.#isPaused = false;
    this.#resumed.notify();
  }

  async untilResumed(scope: Scope): Promise<void> {
    while (this.#isPaused) await scope.race(this.#resumed.wait());
  }
}
