/** Why an operation on grants failed. */
export type GrantErrorCode =
  | 'INVALID_URI'
  | 'INVALID_ARGUMENT'
  | 'NOT_HELD'
  | 'PERSISTED_LIMIT'
  | 'CLOSED'
  | 'STORAGE_FAILED'
  | 'NEWER_FORMAT';

/** The one error of this package. Branch on `code`; the message is for people. */
export class GrantError extends Error {
  override readonly name = 'GrantError';
  readonly code: GrantErrorCode;

  constructor(code: GrantErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Translates whatever a back end threw. */
export function storeFailure(cause: unknown): GrantError {
  if (cause instanceof GrantError) return cause;
  const reason = cause instanceof Error ? cause.message : String(cause);
  return new GrantError('STORAGE_FAILED', `The grant store failed (${reason}). Check it and try again.`, {
    cause,
  });
}
