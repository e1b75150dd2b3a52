/** Why a database call failed. */
export type SqlErrorCode =
  | 'BUSY'
  | 'CANCELLED'
  | 'CANNOT_OPEN'
  | 'CLOSED'
  | 'CONSTRAINT'
  | 'DAMAGED'
  | 'DISK_FULL'
  | 'FAILED'
  | 'INVALID_ARGUMENT'
  | 'NEWER_FORMAT'
  | 'NO_DRIVER'
  | 'READ_ONLY'
  | 'TIMEOUT';

/** The error of `@fileferry/sqlite`. The driver's own error is its `cause`. */
export class SqlError extends Error {
  override readonly name = 'SqlError';
  readonly code: SqlErrorCode;

  constructor(code: SqlErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

// SQLite's own wording is the one thing that every driver and bridge passes on.
const KNOWN_FAILURES: readonly [pattern: RegExp, code: SqlErrorCode, advice: string][] = [
  [/constraint failed/i, 'CONSTRAINT', ''],
  [/database (table )?is locked|locking protocol/i, 'BUSY', 'Try again, or raise busyTimeoutMs.'],
  [/database or disk is full/i, 'DISK_FULL', 'Free some space and try again.'],
  [/not a database|image is malformed/i, 'DAMAGED', 'Restore the file from a backup or move it aside.'],
  [/readonly database/i, 'READ_ONLY', 'Check the permissions of the file and its folder.'],
];

/** Turns whatever a driver threw into a `SqlError`. */
export function toSqlError(cause: unknown): SqlError {
  if (cause instanceof SqlError) return cause;
  const message = cause instanceof Error ? cause.message : String(cause);
  const [, code = 'FAILED', advice] = KNOWN_FAILURES.find(([pattern]) => pattern.test(message)) ?? [];
  return new SqlError(code, advice ? `${message}. ${advice}` : message, { cause });
}

/** Why a signal was aborted. React Native's signals carry no reason. */
export function abortReason(signal: AbortSignal | undefined): unknown {
  return signal?.reason ?? new SqlError('CANCELLED', 'The call was cancelled.');
}
