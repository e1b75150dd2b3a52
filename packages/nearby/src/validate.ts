import { NearbyError } from './errors.ts';

/** Timers fire at once when given more than this. */
const LONGEST_TIMER_MS = 2 ** 31 - 1;

/** Returns `value`, or throws unless it is a whole number from `min` to `max` (or Infinity, where `max` is). */
export function requireInteger(name: string, value: number, min: number, max = Infinity): number {
  if ((Number.isInteger(value) || value === Infinity) && value >= min && value <= max) return value;
  const range = max === Infinity ? `of at least ${min}` : `from ${min} to ${max}`;
  throw new NearbyError('INVALID_ARGUMENT', `${name} must be a whole number ${range}, not ${value}.`);
}

/** Returns a positive number of milliseconds that a timer can wait. Infinity becomes the longest such wait. */
export function requireDuration(name: string, value: number): number {
  return Math.min(requireInteger(name, value, 1), LONGEST_TIMER_MS);
}
