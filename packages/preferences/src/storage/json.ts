import type { PreferenceType, StoredEntry } from '../model/entry.ts';
import { toEntry } from '../model/values.ts';

/** `[key, type, value]`. Longs and floats are text, because JSON has no 64-bit integers, NaN or -0. */
export type JsonEntry = [key: string, type: StoredEntry['type'], value: unknown];

/** Entries in the form that the JSON formats store. */
export function toJsonEntries(entries: readonly StoredEntry[]): JsonEntry[] {
  return entries.map(({ key, type, value }) => {
    if (type !== 'long' && type !== 'float') return [key, type, value];
    return [key, type, Object.is(value, -0) ? '-0' : String(value)];
  });
}

/** Reads entries back, and throws for anything that `toJsonEntries` could not have made. */
export function fromJsonEntries(json: unknown): StoredEntry[] {
  return (json as JsonEntry[]).map(([key, type, value]) => {
    if (typeof key !== 'string') throw new TypeError('An entry has no key.');
    return toEntry(key, type as PreferenceType, revive(type, value));
  });
}

function revive(type: string, value: unknown): unknown {
  if (typeof value !== 'string') return value;
  if (type === 'long' && /^-?\d+$/.test(value)) return BigInt(value);
  if (type === 'float' && (value === '-0' || String(Number(value)) === value)) return Number(value);
  return value;
}
