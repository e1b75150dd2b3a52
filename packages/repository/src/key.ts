import { RepositoryError } from './errors.ts';

/** What identifies an item. `7` and `'7'` are the same key. */
export type Key = string | number;

const WHOLE_NUMBER = /^(0|-?[1-9]\d{0,15})$/;
const NOT_STORABLE = /[\0\uD800-\uDFFF]/u;

/** The one spelling of a key in the database. Whole numbers are stored as numbers, so they sort as numbers. */
export function storedKey(key: unknown): Key {
  if (typeof key === 'number' && Number.isFinite(key)) {
    if (Math.abs(key) <= Number.MAX_SAFE_INTEGER) return Number.isInteger(key) ? key : String(key);
    // Parsing has already rounded it, so different items would silently share a key.
    throw new RepositoryError(
      'INVALID_ITEM',
      `The key ${key} is too large to be exact. Use text for such ids.`,
    );
  }
  if (typeof key === 'string' && key !== '' && !NOT_STORABLE.test(key)) {
    return WHOLE_NUMBER.test(key) && Number.isSafeInteger(Number(key)) ? Number(key) : key;
  }
  const shown = typeof key === 'string' ? JSON.stringify(key) : String(key);
  throw new RepositoryError(
    'INVALID_ITEM',
    `A key must be a number or non-empty, well-formed text, not ${shown}.`,
  );
}
