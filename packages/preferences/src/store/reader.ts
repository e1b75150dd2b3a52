import { keyError } from '../errors.ts';
import {
  type EntryMap,
  exactOf,
  type PreferenceType,
  type PreferenceTypes,
  type PreferenceValue,
  type StoredEntry,
} from '../model/entry.ts';
import { TYPE_NAMES } from '../model/values.ts';
import type { KeySchemas, KeysOfType, ReadOf, ValueOf } from './key-schema.ts';
import type { Rules } from './rules.ts';

/** Reads a key of one type. Another stored type is an error: an int is not widened to a long. */
export interface TypedGetter<Keys extends KeySchemas, Type extends PreferenceType> {
  (key: KeysOfType<Keys, Type>): PreferenceTypes[Type] | undefined;
  (key: KeysOfType<Keys, Type>, fallback: PreferenceTypes[Type]): PreferenceTypes[Type];
}

/** Every value of a store. Without a schema, a `<null>` from an Android file shows as `null`. */
export type PreferenceValues<Keys extends KeySchemas = KeySchemas> = string extends keyof Keys
  ? Record<string, PreferenceValue | null>
  : { -readonly [Name in keyof Keys]: ReadOf<Keys[Name]> };

/** Synchronous reads. An absent key gives the caller's fallback, else the schema's default. */
export interface PreferenceReader<Keys extends KeySchemas = KeySchemas> {
  /** The value of a key, whatever its type. */
  get<Name extends keyof Keys & string>(key: Name): ReadOf<Keys[Name]>;
  get<Name extends keyof Keys & string>(key: Name, fallback: ValueOf<Keys[Name]>): ValueOf<Keys[Name]>;
  getBoolean: TypedGetter<Keys, 'boolean'>;
  getInt: TypedGetter<Keys, 'int'>;
  getLong: TypedGetter<Keys, 'long'>;
  getFloat: TypedGetter<Keys, 'float'>;
  getString: TypedGetter<Keys, 'string'>;
  getStringSet: TypedGetter<Keys, 'set'>;
  /** Whether the key is stored. A default does not count. */
  has(key: keyof Keys & string): boolean;
  /** A new plain object of every value, defaults included. */
  getAll(): PreferenceValues<Keys>;
  /** What is stored, with its types, unchecked by the schema. */
  entries(): StoredEntry[];
}

/** Reads from `entries`, which its owner keeps current. */
export function createReader(entries: EntryMap, rules: Rules): PreferenceReader {
  function stored(key: string): StoredEntry | undefined {
    const entry = entries.get(key);
    return entry?.type === 'null' ? undefined : entry;
  }

  function get(key: string, fallback?: unknown): unknown {
    const rule = rules.get(key);
    const entry = stored(key);
    if (entry) return rule ? rule.read(entry) : (exactOf(entry) ?? entry.value);
    return fallback ?? (rule?.fallback && rule.read(rule.fallback));
  }

  // These see what Android sees: a `number` or `json` key is a string to them.
  const getter = (type: PreferenceType) => (key: string, fallback?: PreferenceValue) => {
    const rule = rules.get(key);
    const entry = stored(key);
    if (entry) rule?.read(entry);
    const actual = entry?.type ?? rule?.type ?? type;
    if (actual === type) return entry?.value ?? fallback ?? rule?.fallback?.value;
    throw keyError(
      'WRONG_TYPE',
      key,
      `is ${TYPE_NAMES[actual]}, so it cannot be read as ${TYPE_NAMES[type]}.`,
    );
  };

  function getAll(): unknown {
    const values = new Map<string, unknown>();
    for (const key of rules.keys()) if (rules.get(key)?.fallback) values.set(key, get(key));
    for (const key of entries.keys()) {
      const value = get(key);
      if (value !== undefined || !rules.has(key)) values.set(key, value ?? null);
    }
    // Unlike assignment, this makes `__proto__` an ordinary property.
    return Object.fromEntries(values);
  }

  return {
    get,
    getBoolean: getter('boolean'),
    getInt: getter('int'),
    getLong: getter('long'),
    getFloat: getter('float'),
    getString: getter('string'),
    getStringSet: getter('set'),
    has: (key) => entries.has(key),
    getAll,
    entries: () => Array.from(entries.values(), ({ key, type, value }) => ({ key, type, value })),
  } as PreferenceReader;
}
