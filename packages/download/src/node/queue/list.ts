import { Listeners } from '../listeners.ts';
import { type Entry, restoreEntry, toStored } from './entry.ts';
import type { Journal } from './journal.ts';
import type { QueueItem, QueueSnapshot } from './types.ts';

const NOTIFY_INTERVAL_MS = 100;

function summarise(items: QueueItem[]): QueueSnapshot {
  const counted = items.filter(({ status }) => status !== 'failed' && status !== 'cancelled');
  const sum = (pick: (item: QueueItem) => number): number =>
    counted.reduce((all, item) => all + pick(item), 0);
  return {
    items,
    bytes: sum((item) => item.bytes),
    total: counted.some((item) => item.total === undefined) ? undefined : sum((item) => item.total ?? 0),
    bytesPerSecond: sum((item) => item.bytesPerSecond),
    remaining: sum((item) => (item.status === 'done' ? 0 : 1)),
  };
}

/** A queue's entries: stored, observable, and knowing nothing of how downloads run. */
export class EntryList {
  readonly listeners = new Listeners<QueueSnapshot>();
  readonly #entries: Map<string, Entry>;
  readonly #journal: Journal | undefined;
  #snapshot: QueueSnapshot | undefined;
  #timer: NodeJS.Timeout | undefined;
  #notifiedAt = Number.NEGATIVE_INFINITY;

  constructor(journal: Journal | undefined) {
    this.#journal = journal;
    this.#entries = new Map(journal?.items.map((stored) => [stored.id, restoreEntry(stored)]));
  }

  get all(): Entry[] {
    return [...this.#entries.values()];
  }

  get snapshot(): QueueSnapshot {
    this.#snapshot ??= summarise(this.all.map((entry) => entry.item));
    return this.#snapshot;
  }

  get(id: string): Entry | undefined {
    return this.#entries.get(id);
  }

  /** Throws, and adds nothing, when the entry cannot be stored. */
  add(entry: Entry): void {
    try {
      this.#journal?.put(toStored(entry));
    } catch (error) {
      this.delete(entry);
      throw error;
    }
    this.#entries.set(entry.item.id, entry);
    this.#changed();
  }

  /** Changes what is shown, without storing it. */
  show(entry: Entry, changes: Partial<QueueItem>): void {
    entry.item = Object.assign({}, entry.item, changes);
    this.#changed();
  }

  /** Changes what is shown, and stores it. */
  save(entry: Entry, changes: Partial<QueueItem>): void {
    this.show(entry, changes);
    if (this.#entries.has(entry.item.id)) this.#record((journal) => journal.put(toStored(entry)));
  }

  delete({ item }: Entry): void {
    this.#entries.delete(item.id);
    this.#record((journal) => journal.delete(item.id));
    this.#changed();
  }

  /** Tells the listeners now of any change that they have not heard of. */
  flush(): void {
    if (!this.#timer) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#notifiedAt = performance.now();
    this.listeners.emit(() => this.snapshot);
  }

  close(): void {
    this.flush();
    this.#journal?.close();
  }

  #record(change: (journal: Journal) => void): void {
    try {
      if (this.#journal) change(this.#journal);
    } catch {
      // The journal tries again with its next write, and `close` reports a failure that lasts.
    }
  }

  #changed(): void {
    this.#snapshot = undefined;
    if (this.#timer) return;
    const waitMs = Math.max(0, this.#notifiedAt + NOTIFY_INTERVAL_MS - performance.now());
    this.#timer = setTimeout(() => this.flush(), waitMs);
  }
}
