import { keyError, PreferencesError } from '../errors.ts';
import {
  EXACT_PREFIX,
  type PreferenceEntry,
  type PreferenceType,
  SEALED_KEY,
  type StoredEntry,
  VERSION_KEY,
} from './entry.ts';
import { toFloat } from './float.ts';

const LONE_SURROGATE = /[\ud800-\udfff]/u;

const PREFERENCE_TYPES: readonly PreferenceType[] = ['boolean', 'int', 'long', 'float', 'string', 'set'];

const DECLARE_NUMBER = "Declare the key as { type: 'number' } in a schema";
const DECLARE_JSON = " For objects and lists, declare the key as { type: 'json' } in a schema.";

/** Each type as a message names it. */
export const TYPE_NAMES: Record<StoredEntry['type'], string> = {
  boolean: 'a boolean',
  int: 'an int',
  long: 'a long',
  float: 'a float',
  string: 'a string',
  set: 'a set of strings',
  double: 'a double',
  null: 'a null',
};

/** Refuses a key that could not be stored as it is. */
export function checkKey(key: string): void {
  if (typeof key !== 'string') {
    throw new PreferencesError('INVALID_ARGUMENT', `A key must be a string, not ${describe(key)}.`);
  }
  if (key === VERSION_KEY || key === SEALED_KEY || key.startsWith(EXACT_PREFIX)) {
    throw keyError('INVALID_ARGUMENT', key, 'is reserved for the store itself. Choose another key.');
  }
  checkText(key, key);
}

/** Checks `value` against `type`, and makes an entry that shares nothing with the caller. */
export function toEntry(key: string, type: PreferenceType, value: unknown): PreferenceEntry {
  if (type === 'boolean' && typeof value === 'boolean') return { key, type, value };
  if (type === 'string' && typeof value === 'string') return { key, type, value: checkText(key, value) };
  if (type === 'int' && typeof value === 'number' && Number.isInteger(value)) {
    if ((value | 0) === value) return { key, type, value: value | 0 };
    throw keyError(
      'OUT_OF_RANGE',
      key,
      `is a 32-bit int, which cannot hold ${value}. ${DECLARE_NUMBER}, or use a long (bigint).`,
    );
  }
  if (type === 'long' && (typeof value === 'bigint' || Number.isSafeInteger(value))) {
    const long = BigInt(value as bigint | number);
    if (BigInt.asIntN(64, long) === long) return { key, type, value: long };
    throw keyError('OUT_OF_RANGE', key, `is a 64-bit long, which cannot hold ${long}. Use a string.`);
  }
  if (type === 'float' && typeof value === 'number') {
    const float = toFloat(value);
    if (Number.isFinite(float) || !Number.isFinite(value)) return { key, type, value: float };
    throw keyError('OUT_OF_RANGE', key, `is a 32-bit float, which cannot hold ${value}. ${DECLARE_NUMBER}.`);
  }
  if (type === 'set' && isCollection(value)) {
    const members = [...new Set(value)].map((member) => {
      if (typeof member === 'string') return checkText(key, member);
      throw keyError(
        'WRONG_TYPE',
        key,
        `takes a set of strings, but one member is ${describe(member)}.${DECLARE_JSON}`,
      );
    });
    return { key, type, value: Object.freeze(members) };
  }
  if (!PREFERENCE_TYPES.includes(type))
    throw keyError('WRONG_TYPE', key, 'needs a type: boolean, int, long, float, string or set.');
  const isNumeric = (type === 'int' || type === 'long') && typeof value === 'number';
  const advice = isNumeric ? ` ${DECLARE_NUMBER}, or use putFloat.` : adviceFor(value);
  throw keyError('WRONG_TYPE', key, `takes ${TYPE_NAMES[type]}, not ${describe(value)}.${advice ?? ''}`);
}

/** The type for a value whose key has none yet. */
export function inferType(key: string, value: unknown): PreferenceType {
  if (typeof value === 'boolean') return 'boolean';
  if (typeof value === 'string') return 'string';
  if (typeof value === 'bigint') return 'long';
  if (typeof value === 'number')
    return (value | 0) === value ? 'int' : Number.isSafeInteger(value) ? 'long' : 'float';
  if (isCollection(value)) return 'set';
  const advice = adviceFor(value) ?? DECLARE_JSON;
  throw keyError('WRONG_TYPE', key, `cannot hold ${describe(value)}.${advice}`);
}

/** An entry from a back end, in the form that `toEntry` would have given it. */
export function normalise(entry: StoredEntry): StoredEntry {
  if (entry.type === 'float') return { ...entry, value: toFloat(entry.value) };
  if (entry.type !== 'set' || Object.isFrozen(entry.value)) return entry;
  return { ...entry, value: Object.freeze([...entry.value]) };
}

function adviceFor(value: unknown): string | undefined {
  if (value === undefined) return ' To remove the key, give null.';
  return value instanceof Promise ? ' Await it first: an update must be synchronous.' : undefined;
}

function isCollection(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value;
}

function checkText(key: string, text: string): string {
  if (!LONE_SURROGATE.test(text)) return text;
  throw keyError(
    'INVALID_ARGUMENT',
    key,
    'has half of a surrogate pair, which UTF-8 cannot store. Was the text cut short?',
  );
}

/** A wrong value as a message names it. A string is never quoted back: it may be a secret. */
export function describe(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value === 'number' || typeof value === 'bigint') return `the ${typeof value} ${value}`;
  if (value instanceof Promise) return 'a promise';
  if (typeof value === 'object') return isCollection(value) ? 'a list' : 'an object';
  return `a ${typeof value}`;
}
