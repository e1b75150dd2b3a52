/** Why a transfer, or setting one up, failed. */
export type NearbyErrorCode =
  | 'INVALID_ARGUMENT'
  | 'DAMAGED'
  | 'NEWER_FORMAT'
  | 'CANNOT_LISTEN'
  | 'UNREACHABLE'
  | 'FINGERPRINT_MISMATCH'
  | 'PIN_REQUIRED'
  | 'TOO_MANY_TRIES'
  | 'DECLINED'
  | 'BUSY'
  | 'TOO_LARGE'
  | 'DISK_FULL'
  | 'READ_FAILED'
  | 'WRITE_FAILED'
  | 'SIZE_MISMATCH'
  | 'CHECKSUM_MISMATCH'
  | 'CONNECTION_LOST'
  | 'TIMEOUT'
  | 'CANCELLED'
  | 'CANCELLED_BY_PEER'
  | 'PEER_FAILED'
  | 'PROTOCOL_ERROR'
  | 'CALLBACK_FAILED';

/** The one error class of `@fileferry/nearby`. */
export class NearbyError extends Error {
  override readonly name = 'NearbyError';
  readonly code: NearbyErrorCode;

  constructor(code: NearbyErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** `cause` itself when it is ours; otherwise a new error that says `what` and then quotes the cause. */
export function wrapError(code: NearbyErrorCode, what: string, cause: unknown): NearbyError {
  if (cause instanceof NearbyError) return cause;
  return new NearbyError(code, `${what}: ${cause instanceof Error ? cause.message : cause}`, { cause });
}

/** The error for work stopped on this device. `cause` is the reason of the signal that stopped it. */
export function cancelled(cause?: unknown): NearbyError {
  return new NearbyError('CANCELLED', 'The transfer was cancelled.', { cause });
}

/** The `code` of a Node error, such as `ENOENT`. */
export function systemCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : undefined;
}
