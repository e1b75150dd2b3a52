import { type EntryMap, sameEntry } from '../model/entry.ts';
import type { PreferenceChanges } from '../storage/port.ts';
import { type ErrorHandler, Listeners } from './listeners.ts';

/** The store's copy in memory, which tells listeners what really changed. */
export class Mirror {
  #entries: EntryMap | undefined;
  /** Hears each changed key, and `null` for a clear. */
  readonly listeners: Listeners<string | null>;
  /** Goes up whenever the entries change. */
  revision = 0;

  constructor(onError: ErrorHandler) {
    this.listeners = new Listeners(onError);
  }

  /** Always the same map, so that readers can hold on to it. */
  get entries(): EntryMap {
    this.#entries ??= new Map();
    return this.#entries;
  }

  apply({ clear, remove, put }: PreferenceChanges): void {
    const changed: (string | null)[] = clear ? [null] : [];
    if (clear) this.entries.clear();
    for (const key of remove) if (this.entries.delete(key)) changed.push(key);
    for (const entry of put) {
      if (sameEntry(this.entries.get(entry.key), entry)) continue;
      this.entries.set(entry.key, entry);
      changed.push(entry.key);
    }
    this.#announce(changed);
  }

  replace(next: EntryMap): void {
    // Before anyone has looked, there is nothing to compare or announce, and a large map need not be copied.
    this.#entries ??= next;
    if (this.#entries === next) return;
    const changed = [...this.entries.keys()].filter((key) => !next.has(key));
    for (const key of changed) this.entries.delete(key);
    for (const [key, entry] of next) {
      if (sameEntry(this.entries.get(key), entry)) continue;
      this.entries.set(key, entry);
      changed.push(key);
    }
    this.#announce(changed);
  }

  #announce(changed: (string | null)[]): void {
    if (changed.length === 0) return;
    this.revision++;
    this.listeners.emit(changed);
  }
}
