import { NearbyError } from './errors.ts';
import { requireText } from './validate.ts';

/** A fingerprint as the protocol spells it (64 upper-case hex digits), from one with any case, colons or spaces. */
export function parseFingerprint(text: string): string | undefined {
  const digits = text.replace(/[\s:]/g, '').toUpperCase();
  return /^[0-9A-F]{64}$/.test(digits) ? digits : undefined;
}

/** Like `parseFingerprint`, for the caller's own input: anything else is an error. */
export function requireFingerprint(text: string): string {
  const fingerprint = parseFingerprint(requireText('The fingerprint', text));
  if (fingerprint !== undefined) return fingerprint;
  throw new NearbyError('INVALID_ARGUMENT', `"${text}" is not a fingerprint. Give all 64 hex digits.`);
}

/** A fingerprint in groups of four digits, for a person to compare with the other device's screen. */
export function formatFingerprint(fingerprint: string): string {
  return requireFingerprint(fingerprint).replace(/.{4}(?!$)/g, '$& ');
}
