import { PreferencesError } from '../errors.ts';
import type { EntryMap, PreferenceEntry, StoredEntry } from '../model/entry.ts';
import { Batch } from '../storage/changes.ts';
import type { PreferenceChanges } from '../storage/port.ts';
import type { KeySchemas } from './key-schema.ts';
import { createReader, type PreferenceReader } from './reader.ts';
import type { Rules } from './rules.ts';
import { type PreferenceWriter, Writer } from './writer.ts';

/** The store as it is under its lock. Changes take effect in order, and reads see them. */
export interface PreferenceTransaction<Keys extends KeySchemas = KeySchemas>
  extends PreferenceReader<Keys>,
    PreferenceWriter<Keys> {}

class TransactionWriter extends Writer {
  readonly batch = new Batch();
  readonly #entries: EntryMap;

  constructor(entries: EntryMap, rules: Rules) {
    super(rules);
    this.#entries = entries;
  }

  protected current(key: string): StoredEntry | undefined {
    return this.#entries.get(key);
  }

  protected record(key: string, entry: PreferenceEntry | undefined): void {
    this.batch.keys.set(key, entry);
    if (entry) this.#entries.set(key, entry);
    else this.#entries.delete(key);
  }

  clear(): this {
    this.batch.append({ clear: true, remove: [], put: [] });
    this.#entries.clear();
    return this;
  }
}

/** Lets `work` change `entries` in place, and returns its result with the changes that it made. */
export function runTransaction<Result>(
  entries: EntryMap,
  rules: Rules,
  work: (store: PreferenceTransaction) => Result,
): { result: Result; changes: PreferenceChanges } {
  const writer = new TransactionWriter(entries, rules);
  const result = work(Object.assign(writer, createReader(entries, rules)));
  if (result instanceof Promise) {
    // The error below is the one to act on; whatever the abandoned work does next is not.
    result.catch(() => {});
    throw new PreferencesError(
      'INVALID_ARGUMENT',
      'A transaction or migration must be synchronous. Await what it needs before it starts.',
    );
  }
  return { result, changes: writer.batch.toChanges() };
}
