/** Android's six types, and the value that each has in JavaScript. */
export interface PreferenceTypes {
  boolean: boolean;
  int: number;
  long: bigint;
  float: number;
  string: string;
  set: readonly string[];
}

/** The name of a type. */
export type PreferenceType = keyof PreferenceTypes;

/** A value of any type. */
export type PreferenceValue = PreferenceTypes[PreferenceType];

/** A key with its typed value. */
export type PreferenceEntry = {
  [Type in PreferenceType]: {
    readonly key: string;
    readonly type: Type;
    readonly value: PreferenceTypes[Type];
  };
}[PreferenceType];

/** What a store can hold: Android's files may also have doubles and nulls, which no editor creates. */
export type StoredEntry =
  | PreferenceEntry
  | { readonly key: string; readonly type: 'double'; readonly value: number }
  | { readonly key: string; readonly type: 'null'; readonly value: null };

/** Entries by key. */
export type EntryMap = Map<string, StoredEntry>;

/** Holds the schema version of a store that is past version 1. */
export const VERSION_KEY = '__fileferry_version__';

/** Holds all of an encrypted store. */
export const SEALED_KEY = '__fileferry_sealed__';

/** Followed by a key, holds the exact number of that key's float or long. */
export const EXACT_PREFIX = '__fileferry_exact__.';

/** A float or long that also remembers the number which it was made from. Only a store's memory has these. */
export function withExact<Entry extends StoredEntry>(entry: Entry, exact: number): Entry {
  return { ...entry, exact };
}

/** The number that `withExact` gave an entry. */
export function exactOf(entry: StoredEntry): number | undefined {
  return (entry as { exact?: number }).exact;
}

/** Indexes entries by key. Of a repeated key the last wins. */
export function byKey(entries: Iterable<StoredEntry>): EntryMap {
  const map: EntryMap = new Map();
  for (const entry of entries) map.set(entry.key, entry);
  return map;
}

/** Java's equality: int 1 is not long 1, NaN is NaN, 0 is not -0, and sets have no order. */
export function sameEntry(a: StoredEntry | undefined, b: StoredEntry | undefined): boolean {
  if (a === b) return true;
  if (a === undefined || b === undefined || a.type !== b.type || exactOf(a) !== exactOf(b)) return false;
  if (a.type !== 'set' || b.type !== 'set') return Object.is(a.value, b.value);
  const members = new Set(a.value);
  return a.value.length === b.value.length && b.value.every((member) => members.has(member));
}
