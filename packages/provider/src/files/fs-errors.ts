import { ProviderError, type ProviderErrorCode } from '../errors.ts';

const MEANINGS: Record<string, [code: ProviderErrorCode, problem: string]> = {
  ENOENT: ['NOT_FOUND', 'does not exist, or its folder does not'],
  ENOTDIR: ['NOT_FOUND', 'needs a folder where there is a file'],
  EISDIR: ['NOT_A_FILE', 'is a folder'],
  ENXIO: ['NOT_A_FILE', 'is a pipe, socket or device'],
  ELOOP: ['OUTSIDE_ROOT', 'became a symlink while it was being opened'],
  EEXIST: ['EXISTS', 'exists already'],
  ENAMETOOLONG: ['INVALID_URI', 'has a name that is too long'],
  ENOSPC: ['DISK_FULL', 'cannot be written, as the disk is full'],
  EDQUOT: ['DISK_FULL', 'cannot be written, as the disk quota is used up'],
  EBADF: ['UNSUPPORTED', 'is not open for that. Open it in mode rw to both read and write'],
  EACCES: ['IO_FAILED', 'is closed to this process. Check its permissions'],
};

/** The code of a Node system error. */
export function errnoOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** A rejection handler that turns a system error into ours. Only the cause names the real path. */
export function failFor(uri: string): (cause: unknown) => never {
  return (cause) => {
    if (!(cause instanceof Error && 'syscall' in cause)) throw cause;
    const errno = errnoOf(cause) ?? '';
    const [code, problem] = MEANINGS[errno] ?? ['IO_FAILED', `could not be used (${errno})`];
    throw new ProviderError(code, `${uri} ${problem}.`, { cause });
  };
}
