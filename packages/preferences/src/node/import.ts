import { readFileSync, statSync } from 'node:fs';
import { PreferencesError, storageError } from '../errors.ts';
import type { PreferenceEntry } from '../model/entry.ts';
import { toJsonText } from '../model/json-value.ts';
import { checkKey, toEntry } from '../model/values.ts';
import { NO_CHANGES } from '../storage/changes.ts';
import type { PreferenceStorage } from '../storage/port.ts';
import { numberCodec } from '../store/codecs.ts';
import type { Rule, Rules } from '../store/rules.ts';

type Values = Readonly<Record<string, unknown>>;

/** Where a new store's first values come from: a JSON file, or a function that gives them. */
export type ImportSource = string | URL | (() => object | undefined | Promise<object | undefined>);

/** Where conf notes its own migrations. */
const CONF_INTERNAL = '__internal__';

/** Copies another library's values into empty storage, in one write. The source is left as it is. */
export async function importValues(
  storage: PreferenceStorage,
  source: ImportSource,
  rules: Rules,
  maxBytes: number,
): Promise<void> {
  const values = typeof source === 'function' ? await source() : readJsonFile(source, maxBytes);
  if (values === undefined) return;
  if (typeof values !== 'object' || values === null || Symbol.iterator in values) {
    throw new PreferencesError(
      'DAMAGED',
      `What is imported from ${typeof source === 'function' ? 'a function' : source} must be an object of keys and values.`,
    );
  }
  const keys = new Set([...Object.keys(values), ...rules.keys()]);
  keys.delete(CONF_INTERNAL);
  const put = [...keys].flatMap((key) => {
    const value = valueAt(values as Values, key);
    return value === undefined || value === null ? [] : entryFor(key, value, rules.get(key));
  });
  // Another process may have come first.
  await storage
    .update((stored) => (stored.length === 0 ? { ...NO_CHANGES, put } : NO_CHANGES))
    .catch((cause) => {
      throw storageError('save the imported preferences', cause);
    });
}

/** conf stores the key `window.width` inside an object `window`. */
function valueAt(values: Values, key: string): unknown {
  const own = (parent: unknown, name: string): unknown =>
    typeof parent === 'object' && parent !== null && Object.hasOwn(parent, name)
      ? (parent as Values)[name]
      : undefined;
  return own(values, key) ?? key.split('.').reduce(own, values);
}

/** In the declared type where the value fits it, and else in a form that loses nothing. */
function entryFor(key: string, value: unknown, rule: Rule | undefined): PreferenceEntry {
  checkKey(key);
  try {
    if (rule) return rule.encode(value);
  } catch {
    // A migration may mend it. Otherwise reading the key says what is wrong, as for any stored value.
  }
  if (typeof value === 'boolean') return toEntry(key, 'boolean', value);
  if (typeof value === 'string') return toEntry(key, 'string', value);
  if (typeof value !== 'number') return { key, type: 'string', value: toJsonText(key, value) };
  return Object.is(value | 0, value) ? toEntry(key, 'int', value) : numberCodec(key).encode(value);
}

function readJsonFile(file: string | URL, maxBytes: number): unknown {
  let bytes: Buffer;
  try {
    const size = statSync(file, { throwIfNoEntry: false })?.size;
    if (size === undefined) return undefined;
    if (size > maxBytes)
      throw new PreferencesError(
        'TOO_LARGE',
        `${file} is over the limit of ${maxBytes} bytes. Raise maxBytes.`,
      );
    bytes = readFileSync(file);
  } catch (cause) {
    throw storageError(`read ${file}`, cause);
  }
  const encoding =
    bytes[0] === 0xff || bytes[1] === 0
      ? 'utf-16le'
      : bytes[0] === 0xfe || bytes[0] === 0
        ? 'utf-16be'
        : 'utf-8';
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes).trim() || '{}');
  } catch (cause) {
    const message = `${file} is not JSON in UTF-8 or UTF-16, so nothing was imported. Repair it. If it is encrypted or in another format, let importFrom be a function that reads it.`;
    throw new PreferencesError('DAMAGED', message, { cause });
  }
}
