import { keyError } from '../errors.ts';
import { toFloat } from '../model/float.ts';
import { A_STRING, checkArgument, type Expectation } from '../model/options.ts';
import { describe, toEntry } from '../model/values.ts';
import type { FileEntry } from './file-entry.ts';
import { formatReal } from './numbers.ts';

const HEADER = "<?xml version='1.0' encoding='utf-8' standalone='yes' ?>\n";
/** What comes before the entries of a file that has some. */
export const OPENING = `${HEADER}<map>\n`;
/** What comes after them. */
export const CLOSING = '</map>\n';
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that Android escapes.
const SPECIAL = /[&<>"\u0000-\u001f\ud800-\udfff]/gu;

const ENTRIES: Expectation = {
  description: 'a list of { key, type, value }',
  accepts: (entries) => Symbol.iterator in Object(entries),
};

/**
 * Writes entries, in order, as the text of a `shared_prefs` file. Store it as UTF-8.
 *
 * @throws {PreferencesError} when a value does not fit its type, because Android would drop the whole file.
 */
export function serializePreferences(entries: Iterable<FileEntry>): string {
  checkArgument('The entries', entries, ENTRIES);
  let body = '';
  for (const entry of entries) body += formatEntry(checked(entry));
  return formatDocument(body);
}

/** Wraps the lines of all entries. */
export function formatDocument(body: string): string {
  return body === '' ? `${HEADER}<map />\n` : OPENING + body + CLOSING;
}

/** The lines of one entry. */
export function formatEntry(entry: FileEntry): string {
  const start = `    <${entry.type}${entry.key === null ? '' : ` name="${escapeText(entry.key)}"`}`;
  switch (entry.type) {
    case 'string':
      return `${start}>${escapeText(entry.value)}</string>\n`;
    case 'set':
      if (entry.value.length === 0) return `${start} />\n`;
      return `${start}>\n${entry.value.map(formatMember).join('')}    </set>\n`;
    case 'null':
      return `${start} />\n`;
    case 'float':
      return `${start} value="${formatReal(toFloat(entry.value))}" />\n`;
    case 'double':
      return `${start} value="${formatReal(entry.value)}" />\n`;
    default:
      return `${start} value="${entry.value}" />\n`;
  }
}

/** Text may hold here what an editor refuses: null members, and halves of surrogate pairs. */
function checked(entry: FileEntry): FileEntry {
  const { key, type, value } = entry;
  if (key !== null) checkArgument('The key of an entry', key, A_STRING);
  if (type === 'null' || (type === 'string' && typeof value === 'string')) return entry;
  if (type === 'set' && Array.isArray(value) && value.every(isMember)) return entry;
  if (type !== 'double') return { ...toEntry(key ?? '', type, value), key };
  if (typeof value === 'number') return entry;
  throw keyError('WRONG_TYPE', key ?? '', `takes a double, not ${describe(value)}.`);
}

function isMember(member: unknown): boolean {
  return member === null || typeof member === 'string';
}

function formatMember(member: string | null): string {
  return member === null ? '        <null />\n' : `        <string>${escapeText(member)}</string>\n`;
}

function escapeText(text: string): string {
  return text.replace(SPECIAL, (character) => {
    const code = character.charCodeAt(0);
    // Half of a surrogate pair has no UTF-8, and Java writes a question mark for it.
    return ENTITIES[character] ?? (code < 0x20 ? `&#${code};` : '?');
  });
}
