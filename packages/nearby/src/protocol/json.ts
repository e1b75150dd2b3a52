import { NearbyError } from '../errors.ts';

// Control characters, line breaks and the marks that reorder text: all can disguise a name on a screen.
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]+/gu;

/** The error for a message that breaks the protocol. */
export function malformed(what: string): NearbyError {
  return new NearbyError('PROTOCOL_ERROR', `Not a valid LocalSend message: ${what}.`);
}

/** Whether `value` is a JSON object. */
export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The JSON value in `bytes`, or undefined when there is none. */
export function parseJson(bytes: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}

/** Another device's text as one short line that is safe to show. */
export function printable(text: string, maxLength = 100): string {
  const line = text.slice(0, 2 * maxLength).replace(UNPRINTABLE, ' ');
  return [...line].slice(0, maxLength).join('').trim();
}
