import { open } from 'node:fs/promises';
import { ArchiveError } from '../errors.ts';
import type { RandomAccess } from '../zip/source.ts';

/** Turns a failed file call into an `ArchiveError`; any other error stays as it is. */
export function translateFileError(error: unknown): unknown {
  if (!(error instanceof Error && 'syscall' in error)) return error;
  const { code } = error as NodeJS.ErrnoException;
  return code === 'ENOSPC' || code === 'EDQUOT'
    ? new ArchiveError('DISK_FULL', 'The disk is full. Free some space and try again.', { cause: error })
    : new ArchiveError('IO_FAILED', `${error.message}. Check the path and its permissions.`, {
        cause: error,
      });
}

/** The `code` of a failed file call, such as `ENOENT`. */
export function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException | undefined)?.code ?? '';
}

/** Refuses what is not a path, such as the bytes of a ZIP. */
export function requirePath(what: string, path: unknown): void {
  if (typeof path === 'string' && path !== '' && !path.includes('\0')) return;
  throw new ArchiveError('INVALID_ARGUMENT', `Give ${what} as a path.`);
}

function rethrow(error: unknown): never {
  throw translateFileError(error);
}

/** Opens a file for reading in any order. */
export async function openRandomAccess(file: string): Promise<RandomAccess & { close(): Promise<void> }> {
  requirePath('the archive', file);
  const handle = await open(file).catch(rethrow);
  return {
    size: (await handle.stat()).size,
    async read(offset, length) {
      const buffer = Buffer.allocUnsafe(length);
      const { bytesRead } = await handle.read(buffer, 0, length, offset).catch(rethrow);
      return buffer.subarray(0, bytesRead);
    },
    close: () => handle.close(),
  };
}
