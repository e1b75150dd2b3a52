/** Why a stream helper failed. Errors of the streams themselves pass through unchanged. */
export type StreamErrorCode = 'INVALID_ARGUMENT' | 'TOO_LARGE' | 'DIGEST_MISMATCH' | 'CANCELLED';

/** The one error class of `@fileferry/streams`. */
export class StreamError extends Error {
  override readonly name = 'StreamError';
  readonly code: StreamErrorCode;

  constructor(code: StreamErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** The error for work whose reader left without giving a reason. */
export function cancelled(): StreamError {
  return new StreamError('CANCELLED', 'The reader stopped before the end of the stream.');
}
