/** Why an upload failed. docs/android-uploads.md says what to do about each. */
export type UploadErrorCode =
  | 'INVALID_URL'
  | 'INVALID_ARGUMENT'
  | 'HTTP_STATUS'
  | 'NETWORK'
  | 'TIMEOUT'
  | 'TLS'
  | 'TOO_MANY_REDIRECTS'
  | 'INSECURE_REDIRECT'
  | 'BAD_RESPONSE'
  | 'UNCONFIRMED'
  | 'READ_FAILED'
  | 'DISK_FULL'
  | 'WRITE_FAILED'
  | 'DESTINATION_BUSY'
  | 'NEWER_FORMAT'
  | 'DAMAGED'
  | 'UNSUPPORTED'
  | 'CANCELLED';

/** What an upload fails with, as a download does with `DownloadError`. */
export class UploadError extends Error {
  override readonly name = 'UploadError';
  readonly code: UploadErrorCode;
  /** The server's status, for `HTTP_STATUS`, and for `UNCONFIRMED` after a yes that came too early. */
  readonly status: number | undefined;
  /** The start of what the server said, whenever there is a `status`. */
  readonly body: string | undefined;
  /** How long the server asked to be left alone, when it said. */
  readonly retryAfterMs: number | undefined;

  constructor(
    code: UploadErrorCode,
    message: string,
    details: { cause?: unknown; status?: number; body?: string; retryAfterMs?: number } = {},
  ) {
    super(message, details.cause === undefined ? undefined : { cause: details.cause });
    this.code = code;
    this.status = details.status;
    this.body = details.body;
    this.retryAfterMs = details.retryAfterMs;
  }
}
