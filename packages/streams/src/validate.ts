import { StreamError } from './errors.ts';

/** Refuses an option that is not a number of at least `least`. */
export function requireAtLeast(least: number, name: string, value: number): void {
  if (typeof value !== 'number' || !(value >= least)) {
    throw new StreamError('INVALID_ARGUMENT', `${name} must be a number of at least ${least}, not ${value}.`);
  }
}

/** Refuses a chunk that has no size in bytes, which would otherwise be counted as NaN. */
export function requireBytes(chunk: Uint8Array): Uint8Array {
  if (ArrayBuffer.isView(chunk)) return chunk;
  throw new StreamError(
    'INVALID_ARGUMENT',
    `Expected a Uint8Array chunk but got a value of type ${typeof chunk}. Encode text with TextEncoder first.`,
  );
}
