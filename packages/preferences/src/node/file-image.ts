import { type StoredEntry, sameEntry } from '../model/entry.ts';
import type { PreferenceChanges } from '../storage/port.ts';
import { type FileEntry, visibleEntries } from '../xml/file-entry.ts';
import { parsePreferences } from '../xml/parse.ts';
import { formatDocument, formatEntry } from '../xml/serialize.ts';

/** An entry with its text, which is worked out once and reused by every later write. */
interface Line {
  readonly entry: FileEntry;
  text?: string;
}

/** One state of a preferences file: its bytes, and what they mean. */
export class FileImage {
  /** `undefined` when there is no file. */
  readonly bytes: Buffer | undefined;
  readonly #lines: ReadonlyMap<string | null, Line>;
  #entries: readonly StoredEntry[] | undefined;

  private constructor(bytes: Buffer | undefined, lines: ReadonlyMap<string | null, Line>) {
    this.bytes = bytes;
    this.#lines = lines;
  }

  static parse(bytes: Buffer | undefined, maxBytes: number): FileImage {
    const lines = new Map<string | null, Line>();
    for (const entry of bytes ? parsePreferences(bytes, { maxBytes }) : []) lines.set(entry.key, { entry });
    return new FileImage(bytes, lines);
  }

  get entries(): readonly StoredEntry[] {
    this.#entries ??= visibleEntries(Array.from(this.#lines.values(), (line) => line.entry));
    return this.#entries;
  }

  /** Compares contents, because sizes, times and inode numbers can all repeat from one write to the next. */
  matches(bytes: Buffer | undefined): boolean {
    return bytes && this.bytes ? bytes.equals(this.bytes) : bytes === this.bytes;
  }

  /** The file after a batch: this very image if the batch changes nothing. */
  after({ clear, remove, put }: PreferenceChanges): FileImage {
    const lines = new Map(clear ? [] : this.#lines);
    let changed = clear || this.bytes === undefined;
    for (const key of remove) changed = lines.delete(key) || changed;
    for (const entry of put) {
      if (sameEntry(lines.get(entry.key)?.entry as StoredEntry | undefined, entry)) continue;
      lines.set(entry.key, { entry });
      changed = true;
    }
    if (!changed) return this;

    let body = '';
    for (const line of lines.values()) {
      line.text ??= formatEntry(line.entry);
      body += line.text;
    }
    return new FileImage(Buffer.from(formatDocument(body)), lines);
  }
}
