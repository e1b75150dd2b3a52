import type { StoredEntry } from '../model/entry.ts';

type WithoutKey<Entry> = Entry extends unknown ? Omit<Entry, 'key'> : never;

/** An entry as the file has it. Java also allows a null key and a null member of a set. */
export type FileEntry = { readonly key: string | null } & (
  | WithoutKey<Exclude<StoredEntry, { type: 'set' }>>
  | { readonly type: 'set'; readonly value: readonly (string | null)[] }
);

/** What a store shows of a file's entries: no null key, and no null members. */
export function visibleEntries(entries: Iterable<FileEntry>): StoredEntry[] {
  const visible: StoredEntry[] = [];
  for (const entry of entries) {
    if (entry.key === null) continue;
    const hasNullMember = entry.type === 'set' && entry.value.includes(null);
    const shown = hasNullMember
      ? { ...entry, value: entry.value.filter((member) => member !== null) }
      : entry;
    visible.push(shown as StoredEntry);
  }
  return visible;
}
