import type { DownloadError } from './errors.ts';

/**
 * What a download is doing. `retrying` is the wait between two tries, and `finishing` is the checking and
 * unpacking left after the last byte. `done`, `failed` and `cancelled` are final.
 */
export type DownloadStatus =
  'running' | 'retrying' | 'paused' | 'finishing' | 'done' | 'failed' | 'cancelled';

/**
 * Why bytes already fetched were thrown away: the file `changed` on the server, nothing proved that it had
 * not (`unproven`), the server would not send the missing part (`no-ranges`), or what was kept was `damaged`.
 */
export type RestartReason = 'changed' | 'unproven' | 'no-ranges' | 'damaged';

/** A download at one moment. The object is replaced, never changed. */
export interface DownloadSnapshot {
  readonly status: DownloadStatus;
  /** Bytes held so far, counted as sent: before decoding, and including those of an earlier run. */
  readonly bytes: number;
  /** What `bytes` will reach, when the server says. */
  readonly total: number | undefined;
  readonly bytesPerSecond: number;
  readonly etaMs: number | undefined;
  /** How many bytes were kept at the latest resume; 0 when there was none. */
  readonly resumedFrom: number;
  /** Set once the download has had to start again. Only then does `bytes` go back. */
  readonly restartReason: RestartReason | undefined;
  /** What went wrong, while `retrying` and when `failed` or `cancelled`. */
  readonly error: DownloadError | undefined;
}

/** Something about a finished download that its user should hear. */
export interface DownloadWarning {
  /**
   * `HTML_PAGE`: the URL names a binary file and the server sent a web page, as a login does.
   * `ARCHIVE_ENTRY`: an entry of an archive was renamed or left out.
   */
  readonly code: 'HTML_PAGE' | 'ARCHIVE_ENTRY';
  readonly message: string;
}

/** A finished download. */
export interface DownloadResult {
  /** Where it was saved. */
  readonly path: string;
  /** The size of what was saved, after any decoding and unpacking. */
  readonly bytes: number;
  /** The server's `Content-Type`. */
  readonly contentType: string | undefined;
  /** True when `ifChanged` found the destination up to date and left it alone. */
  readonly unchanged?: boolean;
  /** Absent when there are none. */
  readonly warnings?: readonly DownloadWarning[];
}

/** A download under way. Its methods need no `this`, so they can be passed around alone. */
export interface DownloadTask<Result = DownloadResult> {
  /** Resolves when the destination is complete. Rejects with a `DownloadError`. */
  readonly result: Promise<Result>;
  getSnapshot(): DownloadSnapshot;
  /** Calls `listener` with each new snapshot, the final one included. Returns a function that stops it. */
  subscribe(listener: (snapshot: DownloadSnapshot) => void): () => void;
  /** Stops fetching and keeps what has arrived. Does nothing once the last byte is in. */
  pause(): void;
  resume(): void;
  /** Ends the download and deletes what has arrived, unless `keepPartial` leaves it for a later call. */
  cancel(options?: { keepPartial?: boolean }): void;
}

/** The options that mean the same on every platform. */
export interface TransferOptions {
  /** Sent to the URL's own origin. Only `User-Agent`, `Accept…` and `Cache-Control` follow a redirect to another. */
  headers?: Record<string, string>;
  /** The file's SHA-256 in hex. Anything else fails with `CHECKSUM_MISMATCH`. */
  sha256?: string;
  /** The file's hash as lock files give it: `sha256-`, `sha384-` or `sha512-`, then base64. */
  integrity?: string;
  /** Refuses a file larger than this, as sent or as saved. No limit by default. */
  maxBytes?: number;
  /** Whether to undo a `Content-Encoding`. By default it is undone unless the file itself is a gzip. */
  decode?: boolean;
  /** How many more tries follow one that got no further into the file. Default 5. */
  retries?: number;
  /** The longest first wait before a retry; it doubles each time. Default 500. */
  retryDelayMs?: number;
  /** How long the server may stay silent before a try fails. Default 20,000. */
  idleTimeoutMs?: number;
  /**
   * The most time spent on silence and between retries without getting further into the file.
   * Default 28,000, or 1.4 times `idleTimeoutMs` if that is more.
   */
  maxWaitMs?: number;
  /** Default 20. */
  maxRedirects?: number;
  /** Follows a redirect from https to http. Default false. */
  allowInsecureRedirects?: boolean;
  /** Aborting it is the same as `cancel()`. */
  signal?: AbortSignal;
}
