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
