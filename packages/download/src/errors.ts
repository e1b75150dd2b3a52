/** Why a download failed. The README says what each code means and what to do about it. */
export type DownloadErrorCode =
  | 'INVALID_URL'
  | 'INVALID_ARGUMENT'
  | 'HTTP_STATUS'
  | 'FTP_STATUS'
  | 'NETWORK'
  | 'TIMEOUT'
  | 'TLS'
  | 'PROXY_REFUSED'
  | 'TOO_MANY_REDIRECTS'
  | 'INSECURE_REDIRECT'
  | 'BAD_RESPONSE'
  | 'CANNOT_RESUME'
  | 'CHECKSUM_MISMATCH'
  | 'TOO_LARGE'
  | 'UNPACK_FAILED'
  | 'DISK_FULL'
  | 'WRITE_FAILED'
  | 'DESTINATION_BUSY'
  | 'CREDENTIALS_NEEDED'
  | 'NEWER_FORMAT'
  | 'DAMAGED'
  | 'UNSUPPORTED'
  | 'CANCELLED';

/** The one error that downloads fail with, on Node and on Android. */
export class DownloadError extends Error {
  override readonly name = 'DownloadError';
  readonly code: DownloadErrorCode;
  /** The server's status, for `HTTP_STATUS` and `FTP_STATUS`. */
  readonly status: number | undefined;
  /** How long the server asked to be left alone, when it said. */
  readonly retryAfterMs: number | undefined;

  constructor(
    code: DownloadErrorCode,
    message: string,
    details: { cause?: unknown; status?: number; retryAfterMs?: number } = {},
  ) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.status = details.status;
    this.retryAfterMs = details.retryAfterMs;
  }
}
