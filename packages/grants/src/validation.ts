import { GrantError } from './errors.ts';
import type { GrantNotes } from './store.ts';

const MAX_NOTES_LENGTH = 65_536;
// Stores would truncate or replace control characters and lone surrogates, merging two names into one.
const NAME = /^[^\p{Cc}\p{Cs}]{1,1024}$/u;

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
  throw new GrantError('INVALID_ARGUMENT', `${field} must be a positive number of milliseconds: ${value}`);
}

/** Refuses a count that is given and is not a whole number from 1. */
export function assertCount(field: string, value: number | undefined): void {
  if (value === undefined || (Number.isSafeInteger(value) && value > 0)) return;
  throw new GrantError('INVALID_ARGUMENT', `${field} must be a whole number from 1: ${value}`);
}

/** A private copy of `notes`, as every store will give it back. */
export function copyNotes(notes: GrantNotes): GrantNotes {
  const json = JSON.stringify(notes);
  if (json?.startsWith('{') && json.length <= MAX_NOTES_LENGTH) return JSON.parse(json);
  throw new GrantError(
    'INVALID_ARGUMENT',
    `notes must be an object of at most ${MAX_NOTES_LENGTH} characters of JSON.`,
  );
}
