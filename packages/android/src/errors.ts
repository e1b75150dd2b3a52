/** Why a call failed. docs/android.md says what to do about each. */
export type AndroidErrorCode =
  | 'CANCELLED'
  | 'CLOSED'
  | 'CORRUPT'
  | 'DAMAGED'
  | 'DENIED'
  | 'DISK_FULL'
  | 'EXISTS'
  | 'EXPIRED'
  | 'INSTALL_NOT_ALLOWED'
  | 'INTERNAL'
  | 'INVALID_ARGUMENT'
  | 'INVALID_ROOT'
  | 'INVALID_URI'
  | 'IO_FAILED'
  | 'KEY_LOST'
  | 'NEWER_FORMAT'
  | 'NOT_A_FILE'
  | 'NOT_A_FOLDER'
  | 'NOT_DECLARED'
  | 'NOT_FOUND'
  | 'NOT_HELD'
  | 'NOT_IN_FOREGROUND'
  | 'NO_APP'
  | 'NO_ROOT'
  | 'PERSISTED_LIMIT'
  | 'TIMEOUT'
  | 'TOO_LARGE'
  | 'UNSAFE_PATH'
  | 'UNSUPPORTED'
  | 'WRONG_ENCODING'
  | 'WRONG_FORMAT';

/** The error of every failed call. Branch on `code`; the message says what to do next. */
export class AndroidError extends Error {
  override readonly name = 'AndroidError';
  readonly code: AndroidErrorCode;

  constructor(code: AndroidErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

/** Whether `error` is an `AndroidError` with one of these codes. */
export function hasCode(error: unknown, ...codes: AndroidErrorCode[]): boolean {
  return error instanceof AndroidError && codes.includes(error.code);
}

/** Runs code of another fileferry package on the caller's arguments, so that its complaints are ours. */
export function checkingArguments<Result>(build: () => Result): Result {
  try {
    return build();
  } catch (cause) {
    if (cause instanceof AndroidError || !(cause instanceof Error)) throw cause;
    throw new AndroidError('INVALID_ARGUMENT', cause.message, { cause });
  }
}
