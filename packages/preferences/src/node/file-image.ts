import { type StoredEntry, sameEntry } from '../model/entry.ts';
import type { PreferenceChanges } from '../storage/port.ts';
import { type FileEntry, visibleEntries } from '../xml/file-entry.ts';
import { parsePreferences } from '../xml/parse.ts';
import { formatDocument, formatEntry } from '../xml/serialize.ts';
import { parseQuickly } from './quick-parse.ts';

/**
 * One state of a preferences file: its bytes, and what they mean. Each image hands the text of its entries
 * on to the next, and their positions too while no key comes or goes, so a write formats only what changed.
 */
export class FileImage {
  /** `undefined` when there is no file. */
  readonly bytes: Buffer | undefined;
  readonly #all: readonly FileEntry[];
  #texts: readonly string[] | undefined;
  #positions: ReadonlyMap<string | null, number> | undefined;
  #visible: readonly StoredEntry[] | undefined;

  private constructor(bytes: Buffer | undefined, all: readonly FileEntry[], texts?: readonly string[]) {
    this.bytes = bytes;
    this.#all = all;
    this.#texts = texts;
  }

  static parse(bytes: Buffer | undefined, maxBytes: number): FileImage {
    return new FileImage(bytes, bytes ? (parseQuickly(bytes) ?? parsePreferences(bytes, { maxBytes })) : []);
  }

  get entries(): readonly StoredEntry[] {
    this.#visible ??= visibleEntries(this.#all);
    return this.#visible;
  }

  /** Compares contents, because sizes, times and inode numbers can all repeat from one write to the next. */
  matches(bytes: Buffer | undefined): boolean {
    return bytes && this.bytes ? bytes.equals(this.bytes) : bytes === this.bytes;
  }

  /** The file after a batch: this very image if the batch changes nothing. */
  after({ clear, remove, put }: PreferenceChanges): FileImage {
    if (clear) return new FileImage(undefined, []).after({ clear: false, remove, put });
    this.#positions ??= new Map(this.#all.map(({ key }, position) => [key, position]));
    this.#texts ??= this.#all.map(formatEntry);
    const positions = this.#positions;
    const removed = new Set(remove.flatMap((key) => positions.get(key) ?? []));
    let [all, texts] = [this.#all.slice(), this.#texts.slice()];
    let changed = this.bytes === undefined || removed.size > 0;

    for (const entry of put) {
      const position = positions.get(entry.key) ?? all.length;
      if (sameEntry(all[position] as StoredEntry | undefined, entry)) continue;
      all[position] = entry;
      texts[position] = formatEntry(entry);
      changed = true;
    }
    if (!changed) return this;
    if (removed.size > 0) {
      const stays = (_: unknown, position: number): boolean => !removed.has(position);
      [all, texts] = [all.filter(stays), texts.filter(stays)];
    }

    const next = new FileImage(Buffer.from(formatDocument(texts.join(''))), all, texts);
    if (removed.size === 0 && all.length === this.#all.length) next.#positions = positions;
    return next;
  }
}
