/** Why a path, URI or root was refused. `OUTSIDE_ROOT` is Android's `SecurityException`. */
export type PathErrorCode =
  'OUTSIDE_ROOT' | 'NO_ROOT' | 'INVALID_URI' | 'INVALID_ROOT' | 'INVALID_PATH' | 'INVALID_XML';

/** The error that this package throws. Branch on `code`; the message is for people. */
export class PathError extends Error {
  override readonly name = 'PathError';
  readonly code: PathErrorCode;

  constructor(code: PathErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

const MAX_QUOTED_LENGTH = 300;

/** Quotes untrusted text for a message: short, and with nothing that a terminal would act on. */
export function quote(text: string): string {
  const shown = text.length > MAX_QUOTED_LENGTH ? `${text.slice(0, MAX_QUOTED_LENGTH)}…` : text;
  const escaped = shown.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `"${escaped}"`;
}

/** Refuses what is not a string, such as a `URL` or a header that was absent. */
export function requireText(what: string, value: unknown, code: PathErrorCode): void {
  if (typeof value === 'string') return;
  const given = value == null ? value : `a value of type ${typeof value}`;
  throw new PathError(code, `${what} must be a string, not ${given}.`);
}
