import { Wakeup } from '../wakeup.ts';
import type { Entry } from './entry.ts';

/** Decides whose turn it is: the highest priority first, then the first to come. */
export class Scheduler {
  #concurrency: number;
  readonly #run: (entry: Entry) => void;
  readonly #waiting: Entry[] = [];
  readonly #running = new Set<Entry>();
  readonly #finishing = new Set<Entry>();
  readonly #chores = new Set<Promise<void>>();
  readonly #activity = new Wakeup();

  constructor(concurrency: number, run: (entry: Entry) => void) {
    this.#concurrency = concurrency;
    this.#run = run;
  }

  setConcurrency(concurrency: number): void {
    this.#concurrency = concurrency;
    this.#fillSoon();
  }

  isRunning(entry: Entry): boolean {
    return this.#running.has(entry);
  }

  enqueue(entry: Entry): void {
    const ahead = this.#waiting.findLastIndex(({ item }) => item.priority >= entry.item.priority);
    this.#waiting.splice(ahead + 1, 0, entry);
    this.#fillSoon();
  }

  /** Says that a running entry needs the network no more, so that the next need not wait for the disk. */
  markFinishing(entry: Entry): void {
    this.#finishing.add(entry);
    this.#fillSoon();
  }

  /** Takes an entry out of the line, or frees its slot. */
  withdraw(entry: Entry): void {
    this.#finishing.delete(entry);
    const index = this.#running.delete(entry) ? -1 : this.#waiting.indexOf(entry);
    if (index >= 0) this.#waiting.splice(index, 1);
    this.#fillSoon();
  }

  /** Sends everyone who is waiting away. */
  clear(): void {
    this.#waiting.length = 0;
    this.#fillSoon();
  }

  /** Counts work that takes no slot as a reason not to be idle. */
  addChore(chore: Promise<void>): void {
    this.#chores.add(chore);
    void chore.then(() => {
      this.#chores.delete(chore);
      this.#activity.notify();
    });
  }

  async idle(): Promise<void> {
    while (this.#running.size + this.#waiting.length + this.#chores.size > 0) {
      await this.#activity.wait();
    }
  }

  #freeSlots(): number {
    // One at a time is an order that callers rely on. The cap keeps a slow disk from piling up open files.
    const overlap = this.#concurrency === 1 ? 0 : Math.min(this.#finishing.size, this.#concurrency);
    return this.#concurrency + overlap - this.#running.size;
  }

  /** Deferred, so that of several added together the most urgent starts first. */
  #fillSoon(): void {
    queueMicrotask(() => {
      for (const entry of this.#waiting.splice(0, this.#freeSlots())) {
        this.#running.add(entry);
        this.#run(entry);
      }
      this.#activity.notify();
    });
  }
}
