/** Why an intent could not be built, read or delivered. */
export type IntentErrorCode =
  | 'FILE_URI_EXPOSED'
  | 'INVALID_INTENT'
  | 'INVALID_FILTER'
  | 'INVALID_MANIFEST'
  | 'DUPLICATE_RECEIVER'
  | 'NO_RECEIVER'
  | 'DENIED';

/** The error that this package throws. Branch on `code`; the message is for people. */
export class IntentError extends Error {
  override readonly name = 'IntentError';
  readonly code: IntentErrorCode;

  constructor(code: IntentErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Refuses what is not a string, which would otherwise fail far from its cause, or in another app. */
export function requireText(what: string, value: unknown): void {
  if (typeof value === 'string') return;
  const given = value == null ? value : `a value of type ${typeof value}`;
  throw new IntentError('INVALID_INTENT', `${what} must be a string, not ${given}.`);
}
