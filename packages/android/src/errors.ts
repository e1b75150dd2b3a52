/** Why a call failed. docs/android.md says what to do about each. */
export type AndroidErrorCode =
  | 'ABORTED'
  | 'CLOSED'
  | 'DAMAGED'
  | 'DENIED'
  | 'INTERNAL'
  | 'INVALID_ARGUMENT'
  | 'IO'
  | 'INVALID_ROOT'
  | 'INVALID_URI'
  | 'NO_ROOT'
  | 'NOT_A_FILE'
  | 'NOT_DECLARED'
  | 'NOT_HELD'
  | 'NOT_IN_FOREGROUND'
  | 'PERSISTED_LIMIT'
  | 'NO_APP'
  | 'DISK_FULL'
  | 'NOT_FOUND'
  | 'UNSUPPORTED';

/** The error of every failed call. Branch on `code`; the message says what to do next. */
export class AndroidError extends Error {
  override readonly name = 'AndroidError';
  readonly code: AndroidErrorCode;

  constructor(code: AndroidErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
