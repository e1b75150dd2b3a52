import { GrantError } from './errors.ts';
import type { GrantNotes } from './store.ts';

const MAX_NOTES_LENGTH = 65_536;
// Stores would truncate or replace control characters and lone surrogates, merging two names into one.
const NAME = /^[^\p{Cc}\p{Cs}]{1,1024}$/u;

/** Refuses a field that is not in `known`: to pass over a misspelt limit or filter would widen the call. */
export function assertFields<T extends object>(call: string, value: T, known: readonly (keyof T)[]): void {
  const isObject = typeof value === 'object' && value !== null;
  // `{ ...request, to }` is the natural way to grant what an `AccessRequest` asked for.
  const isKnown = (field: string): boolean =>
    known.includes(field as keyof T) || (field === 'who' && 'to' in value);
  const stray = isObject ? Object.keys(value).find((field) => !isKnown(field)) : undefined;
  if (isObject && stray === undefined) return;
  const problem = isObject ? `does not know ${JSON.stringify(stray)}. It takes` : 'takes an object:';
  throw new GrantError('INVALID_ARGUMENT', `${call}() ${problem} { ${known.join(', ')} }.`);
}

/** Refuses a flag that is given and is not a boolean, as the text "false" would switch it on. */
export function assertFlag(field: string, value: boolean | undefined): void {
  if (value === undefined || typeof value === 'boolean') return;
  throw new GrantError('INVALID_ARGUMENT', `${field} must be true or false: ${JSON.stringify(value)}`);
}

/** Refuses what cannot name a recipient or a grant. */
export function assertName(field: string, name: unknown): asserts name is string {
  if (typeof name === 'string' && NAME.test(name)) return;
  throw new GrantError(
    'INVALID_ARGUMENT',
    `${field} must be a string of 1 to 1024 characters, none of them a control character.`,
  );
}

/** Refuses a duration that is given and is not a positive number. */
export function assertDuration(field: string, value: number | undefined): void {
  if (value === undefined || (typeof value === 'number' && value > 0 && value < 1e15)) return;
  throw new GrantError(
    'INVALID_ARGUMENT',
    `${field} must be a positive number of milliseconds below 1e15: ${value}`,
  );
}

/** Refuses a count that is given and is not a whole number from 1. */
export function assertCount(field: string, value: number | undefined): void {
  if (value === undefined || (Number.isSafeInteger(value) && value > 0)) return;
  throw new GrantError('INVALID_ARGUMENT', `${field} must be a whole number from 1: ${value}`);
}

function toJson(notes: GrantNotes): string | undefined {
  try {
    return JSON.stringify(notes);
  } catch (cause) {
    throw new GrantError('INVALID_ARGUMENT', `notes must be plain JSON: ${String(cause)}`, { cause });
  }
}

/** A private copy of `notes`, as every store will give it back. */
export function copyNotes(notes: GrantNotes): GrantNotes {
  const json = toJson(notes);
  if (json?.startsWith('{') && json.length <= MAX_NOTES_LENGTH) return JSON.parse(json);
  throw new GrantError(
    'INVALID_ARGUMENT',
    `notes must be an object of at most ${MAX_NOTES_LENGTH} characters of JSON.`,
  );
}
