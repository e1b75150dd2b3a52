import type { PreferenceType, PreferenceValue, StoredEntry } from '@fileferry/preferences';
import { CliError } from '../failure.ts';

const WHOLE_NUMBER = /^[+-]?\d+$/;
const REAL_NUMBER = /^([+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d+)?|NaN|[+-]?Infinity)$/;

const READERS: Record<PreferenceType, { expects: string; read(text: string): PreferenceValue | undefined }> =
  {
    boolean: {
      expects: 'true or false',
      read: (text) => (/^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : undefined),
    },
    int: { expects: 'a whole number', read: (text) => (WHOLE_NUMBER.test(text) ? Number(text) : undefined) },
    long: { expects: 'a whole number', read: (text) => (WHOLE_NUMBER.test(text) ? BigInt(text) : undefined) },
    float: {
      expects: 'a number such as 1.5',
      read: (text) => (REAL_NUMBER.test(text) ? Number(text) : undefined),
    },
    string: { expects: 'text', read: (text) => text },
    set: { expects: 'a JSON array such as ["a","b"]', read: readArray },
  };

/** Reads a value from the command line as `type`. The store then checks its range. */
export function parseValue(key: string, type: PreferenceType, text: string): PreferenceValue {
  const { expects, read } = READERS[type];
  const value = read(text);
  if (value !== undefined) return value;
  throw new CliError(
    'WRONG_TYPE',
    `${JSON.stringify(key)} has the type ${type}, which takes ${expects}. Change the value, or the type with --type.`,
  );
}

/** Whether text that is about to be stored as a string was probably meant as another type. */
export function looksTyped(text: string): boolean {
  return Object.entries(READERS).some(([type, { read }]) => type !== 'string' && read(text) !== undefined);
}

/** A value as text that `set` reads back. */
export function formatValue({ type, value }: StoredEntry): string {
  if (type === 'set') return JSON.stringify(value);
  return Object.is(value, -0) ? '-0' : String(value);
}

/** An entry for `--json`. Longs, and the floats that JSON has no number for, are text. */
export function toJson(entry: StoredEntry): { key: string; type: string; value: unknown } {
  const { key, type, value } = entry;
  const isText =
    type === 'long' || (typeof value === 'number' && (!Number.isFinite(value) || Object.is(value, -0)));
  return { key, type, value: isText ? formatValue(entry) : value };
}

function readArray(text: string): string[] | undefined {
  try {
    const value: unknown = JSON.parse(text);
    return Array.isArray(value) ? value : undefined;
  } catch {
    return undefined;
  }
}
