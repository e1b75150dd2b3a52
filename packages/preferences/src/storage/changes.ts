import { byKey, type EntryMap, type PreferenceEntry, type StoredEntry } from '../model/entry.ts';
import type { PreferenceChanges } from './port.ts';

/** A batch that does nothing. */
export const NO_CHANGES: PreferenceChanges = { clear: false, remove: [], put: [] };

/** Applies a batch in place. A key that stays keeps its position. */
export function applyChanges(entries: EntryMap, changes: PreferenceChanges): EntryMap {
  if (changes.clear) entries.clear();
  for (const key of changes.remove) entries.delete(key);
  for (const entry of changes.put) entries.set(entry.key, entry);
  return entries;
}

/** The entries that a batch leaves. */
export function afterChanges(entries: readonly StoredEntry[], changes: PreferenceChanges): StoredEntry[] {
  return [...applyChanges(byKey(entries), changes).values()];
}

/** Collects changes into one batch, in which the last word on each key wins. */
export class Batch {
  /** Whether the batch starts by clearing the store. */
  clear = false;
  /** The new entry of each changed key; `undefined` removes it. */
  readonly keys: Map<string, PreferenceEntry | undefined> = new Map();

  /** Adds changes that happen after all that the batch holds. */
  append(changes: PreferenceChanges): this {
    if (changes.clear) {
      this.clear = true;
      this.keys.clear();
    }
    for (const key of changes.remove) this.keys.set(key, undefined);
    for (const entry of changes.put) this.keys.set(entry.key, entry);
    return this;
  }

  toChanges(): PreferenceChanges {
    const remove: string[] = [];
    const put: PreferenceEntry[] = [];
    for (const [key, entry] of this.keys) {
      if (entry) put.push(entry);
      else remove.push(key);
    }
    return { clear: this.clear, remove, put };
  }
}
