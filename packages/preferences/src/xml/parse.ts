import { getAttribute, type XmlElement } from '@fileferry/xml';
import { type PreferencesError, quote } from '../errors.ts';
import { TYPE_NAMES } from '../model/values.ts';
import { elementError, readDocument } from './document.ts';
import type { FileEntry } from './file-entry.ts';
import { parseInteger, parseReal } from './numbers.ts';

/** The default limit on a preferences file. */
export const MAX_FILE_BYTES: number = 16 * 1024 * 1024;

/** Limits on a preferences file. */
export interface ParsePreferencesOptions {
  /** The largest file. 16 MiB by default. */
  maxBytes?: number;
}

/**
 * Reads a `shared_prefs` file as Android does, in the file's order. Of a repeated key the last value wins.
 *
 * @throws {PreferencesError} `DAMAGED`, with the line at fault, or `TOO_LARGE`.
 */
export function parsePreferences(
  input: Uint8Array | string,
  { maxBytes = MAX_FILE_BYTES }: ParsePreferencesOptions = {},
): FileEntry[] {
  const entries = new Map<string | null, FileEntry>();
  for (const element of readDocument(input, 'map', 'DAMAGED', { maxBytes }).children) {
    const entry = readEntry(element, getAttribute(element, 'name') ?? null);
    entries.set(entry.key, entry);
  }
  return [...entries.values()];
}

function readEntry(element: XmlElement, key: string | null): FileEntry {
  const type = element.name;
  switch (type) {
    case 'string':
      return { key, type, value: readString(element, key) };
    case 'set':
      return { key, type, value: [...new Set(element.children.map((member) => readMember(member, key)))] };
    case 'null':
      checkEmpty(element, key);
      return { key, type, value: null };
    case 'boolean':
      return { key, type, value: readValue(element, key, type, parseBoolean) };
    case 'int':
      return { key, type, value: Number(readValue(element, key, type, (text) => parseInteger(text, 32))) };
    case 'long':
      return { key, type, value: readValue(element, key, type, (text) => parseInteger(text, 64)) };
    case 'float':
    case 'double':
      return { key, type, value: readValue(element, key, type, (text) => parseReal(text, type)) };
    default:
      throw damaged(element, key, `is a <${type}>, which is not a type that preferences have`);
  }
}

function readString(element: XmlElement, key: string | null): string {
  const [child] = element.children;
  if (child) throw damaged(child, key, `has a <${child.name}> inside its text. Write "<" as &lt;`);
  return element.text;
}

function readMember(element: XmlElement, key: string | null): string | null {
  if (element.name === 'string') return readString(element, key);
  if (element.name !== 'null')
    throw damaged(element, key, `is a set of strings, but holds a <${element.name}>`);
  checkEmpty(element, key);
  return null;
}

function readValue<Value>(
  element: XmlElement,
  key: string | null,
  type: FileEntry['type'],
  parse: (text: string) => Value | undefined,
): Value {
  checkEmpty(element, key);
  const text = getAttribute(element, 'value');
  if (text === undefined) throw damaged(element, key, 'needs a value attribute');
  const value = parse(text);
  if (value === undefined)
    throw damaged(element, key, `is ${TYPE_NAMES[type]}, and ${quote(text)} is not one`);
  return value;
}

function parseBoolean(text: string): boolean | undefined {
  return /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined;
}

function checkEmpty(element: XmlElement, key: string | null): void {
  if (element.text === '' && element.children.length === 0) return;
  throw damaged(element, key, `must be an empty element, without even a space inside <${element.name}>`);
}

function damaged(element: XmlElement, key: string | null, problem: string): PreferencesError {
  const subject = key === null ? 'An entry without a name' : quote(key);
  return elementError('DAMAGED', element, `${subject} ${problem}`, key ?? undefined);
}
