import { RepositoryError } from './errors.ts';

/** What identifies an item. `7` and `'7'` are the same key. */
export type Key = string | number;

const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,15})$/;
const NOT_STORABLE = /[\0\uD800-\uDFFF]/u;

/** The one spelling in the database of a value that can be a key. Whole numbers are numbers, and sort as such. */
export function asKey(key: unknown): Key | undefined {
  if (typeof key === 'number' && Math.abs(key) <= Number.MAX_SAFE_INTEGER) {
    return Number.isInteger(key) ? key : String(key);
  }
  if (typeof key !== 'string' || key === '' || NOT_STORABLE.test(key)) return undefined;
  return WHOLE_NUMBER.test(key) && Number.isSafeInteger(Number(key)) ? Number(key) : key;
}

const SHORTEST_UNIQUE_KEY = 13;

/**
 * Whether an app may well give this key to one new item after another, as with -1, 'new' or the nil UUID. A key
 * that is made to be unique, from a UUID down to a time in milliseconds, is longer.
 */
export function mayBePlaceholder(key: Key): boolean {
  return String(key).length < SHORTEST_UNIQUE_KEY || /^[0-]+$/.test(String(key));
}

/** {@link asKey} for what has to be a key. */
export function storedKey(key: unknown): Key {
  const stored = asKey(key);
  if (stored !== undefined) return stored;
  const shown = typeof key === 'string' ? JSON.stringify(key) : String(key);
  // Parsing has already rounded a large number, so different items would silently share a key.
  const message = Number.isFinite(key)
    ? `The key ${shown} is too large to be exact. Use text for such ids.`
    : `A key must be a number or non-empty, well-formed text, not ${shown}.`;
  throw new RepositoryError('INVALID_ITEM', message);
}
