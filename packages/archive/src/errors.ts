/** Why an archive could not be read, written or extracted. */
export type ArchiveErrorCode =
  | 'WRONG_FORMAT'
  | 'CORRUPT'
  | 'UNSUPPORTED'
  | 'UNSAFE_PATH'
  | 'TOO_LARGE'
  | 'EXISTS'
  | 'DISK_FULL'
  | 'IO_FAILED'
  | 'INVALID_ARGUMENT';

/** The one error class of `@fileferry/archive`. */
export class ArchiveError extends Error {
  override readonly name = 'ArchiveError';
  readonly code: ArchiveErrorCode;
  /** The option that the message advises to change, if it names one. */
  declare readonly option?: 'maxBytes' | 'maxEntries' | 'maxRatio' | 'overwrite' | 'makeRelative';
  /** With `option`: the message without that advice, for a program whose users have other options. */
  declare readonly problem?: string;

  constructor(code: ArchiveErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}

/** An error that changing `option` would avoid, as `advice` says. */
export function avoidable(
  option: NonNullable<ArchiveError['option']>,
  problem: string,
  advice: string,
): ArchiveError {
  const code = option === 'overwrite' ? 'EXISTS' : option === 'makeRelative' ? 'UNSAFE_PATH' : 'TOO_LARGE';
  return Object.assign(new ArchiveError(code, `${problem} ${advice}`), { option, problem });
}

/** The error for damaged or cut data. */
export function corrupt(problem: string, cause?: unknown): ArchiveError {
  return new ArchiveError('CORRUPT', `The archive is damaged or cut short: ${problem}. Get a new copy.`, {
    cause,
  });
}

/** The error for data that does not start as gzip does. */
export function notGzip(): ArchiveError {
  return new ArchiveError('WRONG_FORMAT', 'This is not gzip data. It may be unpacked already.');
}

/** An entry's name in quotes, with control characters escaped so that a message is safe to print. */
export function quoted(name: string): string {
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(name).replace(/[\u007f-\u009f\u202a-\u202e\u2066-\u2069]/g, escaped);
}
