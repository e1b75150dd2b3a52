import type { EntryMap, PreferenceEntry, StoredEntry } from '../model/entry.ts';
import { Batch } from '../storage/changes.ts';
import type { PreferenceChanges } from '../storage/port.ts';
import type { WaitOptions } from './abort.ts';
import type { KeySchemas } from './key-schema.ts';
import type { Rules } from './rules.ts';
import { type PreferenceWriter, Writer } from './writer.ts';

/**
 * Collects changes that nobody sees until `apply` or `commit`, after which it can be used again.
 * As on Android, `clear()` runs first wherever it was called.
 */
export interface PreferenceEditor<Keys extends KeySchemas = KeySchemas> extends PreferenceWriter<Keys> {
  /** Changes memory now and storage soon. A failure goes to `onError`. */
  apply(): void;
  /** Changes memory now, and resolves once the changes are durable. Aborting only ends the wait. */
  commit(options?: WaitOptions): Promise<void>;
}

/** What an editor needs from its store. */
export interface EditTarget {
  entries: EntryMap;
  rules: Rules;
  apply(changes: PreferenceChanges): void;
  commit(changes: PreferenceChanges, options?: WaitOptions): Promise<void>;
}

/** The editor that `edit()` hands out. */
export class Editor extends Writer implements PreferenceEditor {
  readonly #target: EditTarget;
  #batch = new Batch();

  constructor(target: EditTarget) {
    super(target.rules);
    this.#target = target;
  }

  protected current(key: string): StoredEntry | undefined {
    const { keys, clear } = this.#batch;
    return clear || keys.has(key) ? keys.get(key) : this.#target.entries.get(key);
  }

  protected record(key: string, entry: PreferenceEntry | undefined): void {
    this.#batch.keys.set(key, entry);
  }

  clear(): this {
    this.#batch.clear = true;
    return this;
  }

  apply(): void {
    this.#target.apply(this.#take());
  }

  commit(options?: WaitOptions): Promise<void> {
    return this.#target.commit(this.#take(), options);
  }

  #take(): PreferenceChanges {
    const changes = this.#batch.toChanges();
    this.#batch = new Batch();
    return changes;
  }
}
