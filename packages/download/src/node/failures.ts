import { DownloadError } from '../errors.ts';
import { describeUrl } from './url.ts';

const NO_ROOM = new Set(['ENOSPC', 'EDQUOT', 'EFBIG']);

/** The `code` of a Node error, or an empty string. */
export function codeOf(error: unknown): string {
  return String((error as { code?: unknown } | null | undefined)?.code ?? '');
}

/** An error's message as one harmless line, since a server may have written part of it. */
export function reasonOf(error: unknown): string {
  const message = error instanceof Error ? error.message || codeOf(error) : String(error);
  return message.replace(/[\p{Cc}\s]+/gu, ' ').replace(/[. ]+$/, '');
}

/** Explains a failure to get any reply from `place`. */
export function connectionError(
  cause: unknown,
  place: string,
  advice = 'Check the address and the connection.',
): DownloadError {
  if (cause instanceof DownloadError) return cause;
  return new DownloadError('NETWORK', `Could not reach ${place}: ${reasonOf(cause)}. ${advice}`, { cause });
}

/** The error for a connection to `place` that was not set up in time. */
export function noAnswer(place: string): DownloadError {
  return new DownloadError(
    'TIMEOUT',
    `No answer came from ${place}. Check the address, or allow it more time.`,
  );
}

/** Explains a body that stopped before its end. */
export function cutShort(url: URL, cause?: unknown): DownloadError {
  const why = cause === undefined ? '' : ` (${reasonOf(cause)})`;
  const message = `The connection was lost before the end of ${describeUrl(url)}${why}. Try again.`;
  return new DownloadError('NETWORK', message, { cause });
}

/** Explains a reply that breaks the protocol; `fault` completes "The server…". */
export function badResponse(url: URL, fault: string, cause?: unknown): DownloadError {
  return new DownloadError('BAD_RESPONSE', `The server of ${describeUrl(url)} ${fault}.`, { cause });
}

/** The error for a file past `maxBytes`. */
export function tooLarge(maxBytes: number): DownloadError {
  const message = `The file is larger than the limit of ${maxBytes} bytes. Raise the limit to download it.`;
  return new DownloadError('TOO_LARGE', message);
}

/** Explains a failure to write to `place`. */
export function writeError(cause: unknown, place: string): DownloadError {
  if (cause instanceof DownloadError) return cause;
  if (NO_ROOM.has(codeOf(cause))) {
    const message = `There is no room left in ${place} (${codeOf(cause)}). Free some space and try again.`;
    return new DownloadError('DISK_FULL', message, { cause });
  }
  return new DownloadError('WRITE_FAILED', `Could not write to ${place}: ${reasonOf(cause)}.`, { cause });
}

/** The error for a download that the caller stopped. */
export function cancelled(cause?: unknown): DownloadError {
  return new DownloadError('CANCELLED', 'The download was cancelled.', { cause });
}
