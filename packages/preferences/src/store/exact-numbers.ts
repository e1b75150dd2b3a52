import { keyError } from '../errors.ts';
import { type EntryMap, EXACT_PREFIX, exactOf, type PreferenceEntry, withExact } from '../model/entry.ts';
import { toFloat } from '../model/float.ts';
import type { PreferenceChanges } from '../storage/port.ts';

const NOTE_VERSION = 1;

/**
 * Keeps the numbers that were put without a type, and that a float or a long would not give back. The key holds what
 * Android's getters expect, and a note beside it holds the number.
 */
export class ExactNumbers {
  /** The keys that may have a note. A change to any other key is written as it is. */
  readonly #noted = new Set<string>();

  /** Takes the notes out of stored entries, and gives each number to its entry. */
  read(entries: EntryMap): void {
    for (const note of entries.values()) {
      const name = note.key;
      if (!name.startsWith(EXACT_PREFIX)) continue;
      const key = name.slice(EXACT_PREFIX.length);
      const [version, exact = Number.NaN] = String(note.value).split(':').map(Number);
      if (Number(version) > NOTE_VERSION)
        throw keyError(
          'NEWER_FORMAT',
          key,
          `is a number in format ${version}. Update @fileferry/preferences.`,
        );
      entries.delete(name);
      this.#noted.add(key);
      // A writer that knows no notes, such as Java, may have changed the entry since.
      const entry = entries.get(key);
      if (entry?.type === 'float' && toFloat(exact) === entry.value)
        entries.set(key, withExact(entry, exact));
      if (entry?.type === 'long' && Number.isSafeInteger(Number(entry.value)))
        entries.set(key, withExact(entry, Number(entry.value)));
    }
  }

  /** A batch as it is stored: with a note for each exact number, and without the notes that it outdates. */
  write(changes: PreferenceChanges): PreferenceChanges {
    for (const entry of changes.put) if (exactOf(entry) !== undefined) this.#noted.add(entry.key);
    if (this.#noted.size === 0) return changes;
    const outdated = [...changes.remove];
    const put = changes.put.flatMap((entry): PreferenceEntry[] => {
      const { key, type, value } = entry;
      const exact = exactOf(entry);
      if (exact === undefined) {
        outdated.push(key);
        return [entry];
      }
      return [
        { key, type, value } as PreferenceEntry,
        { key: EXACT_PREFIX + key, type: 'string', value: `${NOTE_VERSION}:${exact}` },
      ];
    });
    const notes = outdated.filter((key) => this.#noted.has(key)).map((key) => EXACT_PREFIX + key);
    return { clear: changes.clear, remove: [...changes.remove, ...notes], put };
  }
}
