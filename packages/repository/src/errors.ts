/** Why a call failed. */
export type RepositoryErrorCode =
  | 'BAD_RESPONSE'
  | 'CANCELLED'
  | 'CLOSED'
  | 'DAMAGED'
  | 'DISK_FULL'
  | 'INVALID_ARGUMENT'
  | 'INVALID_ITEM'
  | 'INVALID_QUERY'
  | 'NEWER_FORMAT'
  | 'NOT_FOUND'
  | 'READ_ONLY'
  | 'REMOTE_FAILED'
  | 'STORAGE_FAILED'
  | 'TIMEOUT'
  | 'TOO_LARGE'
  | 'UNSENT_WRITES';

/** The error of `@fileferry/repository`. */
export class RepositoryError extends Error {
  override readonly name = 'RepositoryError';
  readonly code: RepositoryErrorCode;
  /** The HTTP status, when a server answered. */
  readonly status: number | undefined;
  /** How long the server asked to be left alone. A remote of your own may throw this too. */
  readonly retryAfterMs: number | undefined;
  /** Whether the server wants a new login. By default, whether `status` is 401. */
  readonly loginExpired: boolean;

  constructor(
    code: RepositoryErrorCode,
    message: string,
    details: { cause?: unknown; status?: number; retryAfterMs?: number; loginExpired?: boolean } = {},
  ) {
    super(message, details);
    this.code = code;
    this.status = details.status;
    this.retryAfterMs = details.retryAfterMs;
    this.loginExpired = details.loginExpired ?? details.status === 401;
  }
}

/** The message of anything that can be thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Passes our own errors on, and gives any other a code and some context. */
export function wrapError(cause: unknown, code: RepositoryErrorCode, context: string): RepositoryError {
  if (cause instanceof RepositoryError) return cause;
  return new RepositoryError(code, `${context}: ${messageOf(cause)}`, { cause });
}

/** The one of `codes` that an error of the database, the disk or a downloader stands for. */
export function codeAmong(cause: unknown, codes: RepositoryErrorCode[]): RepositoryErrorCode | undefined {
  const code = (cause as { code?: unknown } | undefined)?.code;
  return codes.find((known) => known === (code === 'ENOSPC' ? 'DISK_FULL' : code));
}

/** Translates a failure of the database or the disk. */
export function storageError(cause: unknown): RepositoryError {
  const code = codeAmong(cause, ['CLOSED', 'DAMAGED', 'DISK_FULL', 'NEWER_FORMAT']) ?? 'STORAGE_FAILED';
  return wrapError(cause, code, 'Local storage failed');
}

/** {@link storageError} for a `catch`. */
export function throwStorageError(cause: unknown): never {
  throw storageError(cause);
}

/** The error of a call that came after `close()` or was cut short by it. */
export function closedError(): RepositoryError {
  return new RepositoryError(
    'CLOSED',
    'This has been closed. Create it again to go on; nothing stored is lost.',
  );
}

/** The error of a sync that `clear()` cut short. */
export function clearedError(): RepositoryError {
  return new RepositoryError('CANCELLED', 'The repository was cleared during this sync.');
}

/** Refuses a numeric option that is set but is not a number from `least` upwards. */
export function checkNumber(name: string, value: number | undefined, least: number): void {
  if (value === undefined || (typeof value === 'number' && value >= least)) return;
  throw new RepositoryError(
    'INVALID_ARGUMENT',
    `${name} must be a number of at least ${least}, not ${value}.`,
  );
}

/** Refuses an option or argument that is not non-empty text. */
export function checkText(name: string, value: unknown): void {
  checkAll([[typeof value === 'string' && value !== '', `${name} must be non-empty text.`]]);
}

/** Refuses options with the message of the first requirement that they do not meet. */
export function checkAll(requirements: readonly (readonly [met: boolean, message: string])[]): void {
  for (const [met, message] of requirements) if (!met) throw new RepositoryError('INVALID_ARGUMENT', message);
}
