const REPLACEMENT = '\uFFFD';
const LONE_SURROGATE = /[\uD800-\uDFFF]/gu;

const TAIL = '%[89AB][\\dA-F]';
/** The first two bytes of well-formed UTF-8 sequences of three and of four bytes. */
const START_OF_3 = `(?:%E0%[AB][\\dA-F]|%ED%[89][\\dA-F]|%E[1-9A-CEF]${TAIL})`;
const START_OF_4 = `(?:%F0%[9AB][\\dA-F]|%F[1-3]${TAIL}|%F4%8[\\dA-F])`;
const CHARACTER = `%[0-7][\\dA-F]|%(?:C[2-9A-F]|D[\\dA-F])${TAIL}|${START_OF_3}${TAIL}|${START_OF_4}${TAIL}${TAIL}`;
const BAD_SEQUENCE = `${START_OF_4}(?:${TAIL})?|${START_OF_3}|%ED${TAIL}(?:${TAIL})?|%[\\dA-F]{2}`;
const BAD_ESCAPE = '%([\\dA-F]?)([\\s\\S]?)';
const ESCAPE = new RegExp(`(${CHARACTER})|${BAD_SEQUENCE}|${BAD_ESCAPE}`, 'gi');

/** Android's `Uri.encode(text)`: escapes one path segment or query value, `/` included. Never throws. */
export function encodeSegment(text: string): string {
  return encodeURIComponent(text.replace(LONE_SURROGATE, '?'));
}

/** Android's `Uri.encode(text, "/")`: escapes a path and keeps its slashes. Never throws. */
export function encodePath(text: string): string {
  return encodeSegment(text).replace(/%2F/g, '/');
}

/** Android's `Uri.decode`: decodes once, keeps `+`, and gives U+FFFD for a bad escape. Never throws. */
export function decodePath(text: string): string {
  if (!text.includes('%')) return text;
  try {
    return decodeURIComponent(text);
  } catch {
    return text.replace(ESCAPE, decodeEscape);
  }
}

function decodeEscape(_escape: string, character?: string, digit?: string, swallowed?: string): string {
  if (character) return decodeURIComponent(character);
  // Android swallows a character that is no hex digit, then emits the digits that it had read as a byte.
  return swallowed ? REPLACEMENT + String.fromCharCode(Number.parseInt(digit || '0', 16)) : REPLACEMENT;
}
