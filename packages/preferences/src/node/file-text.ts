import type { FileEntry } from '../xml/file-entry.ts';
import { CLOSING, formatDocument, formatEntry, OPENING } from '../xml/serialize.ts';

/** A preferences file as it is written here, and how many of its bytes each entry takes. */
export interface FileText {
  readonly bytes: Buffer;
  readonly sizes: readonly number[];
}

/** Formats all the entries. */
export function formatText(entries: readonly FileEntry[]): FileText {
  const texts = entries.map(formatEntry);
  return {
    bytes: Buffer.from(formatDocument(texts.join(''))),
    sizes: texts.map((text) => Buffer.byteLength(text)),
  };
}

/**
 * Formats only the edited entries, and copies the bytes of the rest. `edits` gives the entry for a position,
 * or nothing to remove it; positions that go on from the last one add entries.
 */
export function editText(text: FileText, edits: ReadonlyMap<number, FileEntry | undefined>): FileText {
  const pieces: Buffer[] = [Buffer.from(OPENING)];
  const sizes: number[] = [];
  let [from, to] = [OPENING.length, OPENING.length];
  for (let position = 0; position < text.sizes.length || edits.has(position); position++) {
    const size = text.sizes[position] ?? 0;
    if (!edits.has(position)) {
      sizes.push(size);
      to += size;
      continue;
    }
    pieces.push(text.bytes.subarray(from, to));
    to += size;
    from = to;
    const entry = edits.get(position);
    if (entry === undefined) continue;
    const bytes = Buffer.from(formatEntry(entry));
    pieces.push(bytes);
    sizes.push(bytes.length);
  }
  pieces.push(text.bytes.subarray(from, to), Buffer.from(CLOSING));
  return sizes.length === 0 ? formatText([]) : { bytes: Buffer.concat(pieces), sizes };
}
