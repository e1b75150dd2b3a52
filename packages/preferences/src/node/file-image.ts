import { type StoredEntry, sameEntry } from '../model/entry.ts';
import type { PreferenceChanges } from '../storage/port.ts';
import { type FileEntry, visibleEntries } from '../xml/file-entry.ts';
import { parsePreferences } from '../xml/parse.ts';
import { editText, type FileText, formatText } from './file-text.ts';
import { parseQuickly } from './quick-parse.ts';

/**
 * One state of a preferences file: its bytes, and what they mean. Each image hands its text on to the next,
 * and the positions of its entries too while no key comes or goes, so a write formats only what changed.
 */
export class FileImage {
  /** `undefined` when there is no file. */
  readonly bytes: Buffer | undefined;
  readonly #all: readonly FileEntry[];
  readonly #text: FileText | undefined;
  #positions: ReadonlyMap<string | null, number> | undefined;
  #visible: readonly StoredEntry[] | undefined;

  private constructor(bytes: Buffer | undefined, all: readonly FileEntry[], text?: FileText) {
    this.bytes = bytes;
    this.#all = all;
    this.#text = text;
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
    const positions = this.#positions;
    let all = this.#all.slice();
    const edits = new Map<number, FileEntry | undefined>();

    for (const entry of put) {
      const position = positions.get(entry.key) ?? all.length;
      if (sameEntry(all[position] as StoredEntry | undefined, entry)) continue;
      all[position] = entry;
      edits.set(position, entry);
    }
    const removed = new Set(remove.flatMap((key) => positions.get(key) ?? []));
    for (const position of removed) edits.set(position, undefined);
    if (this.bytes && edits.size === 0) return this;
    if (removed.size > 0) all = all.filter((_, position) => !removed.has(position));

    // A file that was read may be laid out in any way.
    const text = this.#text ? editText(this.#text, edits) : formatText(all);
    const next = new FileImage(text.bytes, all, text);
    if (removed.size === 0 && all.length === this.#all.length) next.#positions = positions;
    return next;
  }
}
