import { NearbyError } from './errors.ts';

/** Timers fire at once when given more than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** What a value is, without its content, which may be a secret. */
function kindOf(value: unknown): string {
  if (value === undefined || value === null) return String(value);
  if (value === '') return 'an empty string';
  return `of type ${typeof value === 'object' ? (value.constructor?.name ?? 'object') : typeof value}`;
}

/** The error for an argument of the wrong kind. */
export function wrongKind(name: string, wanted: string, value: unknown): NearbyError {
  return new NearbyError('INVALID_ARGUMENT', `${name} must be ${wanted}, but is ${kindOf(value)}.`);
}

/** Returns `value`, or throws unless it is a string that is not empty. */
export function requireText(name: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw wrongKind(name, 'a string with something in it', value);
}

/** Returns `value`, or throws unless it is one of `choices`. */
export function requireChoice<Choice extends string>(
  name: string,
  value: Choice,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value)) return value;
  throw new NearbyError('INVALID_ARGUMENT', `${name} must be one of ${choices.join(', ')}, not "${value}".`);
}

/** Throws unless `signal` is an `AbortSignal` or left out. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal && typeof signal.aborted !== 'boolean') throw wrongKind('signal', 'an AbortSignal', signal);
}

/** Returns `value`, or throws unless it is a whole number from `min` to `max` (or Infinity, where `max` is). */
export function requireInteger(name: string, value: number, min: number, max = Infinity): number {
  if (typeof value !== 'number') throw wrongKind(name, 'a number', value);
  if ((Number.isInteger(value) || value === Infinity) && value >= min && value <= max) return value;
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new NearbyError('INVALID_ARGUMENT', `${name} must be a whole number ${range}, not ${value}.`);
}

/** Returns a positive number of milliseconds that a timer can wait. Infinity becomes the longest such wait. */
export function requireDuration(name: string, value: number): number {
  return Math.min(requireInteger(name, value, 1), LONGEST_TIMER_MS);
}
