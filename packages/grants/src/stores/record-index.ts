import type { GrantRecord } from '../store.ts';

/** Records by key. Most keys have one record, and a Set for each of those would triple the memory. */
export type RecordIndex<Key> = Map<Key, GrantRecord | Set<GrantRecord>>;

/** Files `record` under `key`. */
export function addTo<Key>(index: RecordIndex<Key>, key: Key, record: GrantRecord): void {
  const entry = index.get(key);
  if (entry instanceof Set) entry.add(record);
  else index.set(key, entry ? new Set([entry, record]) : record);
}

/** Undoes `addTo`. */
export function removeFrom<Key>(index: RecordIndex<Key>, key: Key, record: GrantRecord): void {
  const entry = index.get(key);
  if (entry instanceof Set && entry.size > 1) entry.delete(record);
  else index.delete(key);
}

/** The records under `key`. It is a view, to be read before the index changes. */
export function under<Key>(index: RecordIndex<Key>, key: Key): Iterable<GrantRecord> {
  const entry = index.get(key);
  if (entry === undefined) return [];
  return entry instanceof Set ? entry : [entry];
}
