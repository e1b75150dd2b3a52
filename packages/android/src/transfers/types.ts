import type { DownloadError, DownloadResult, DownloadSnapshot, DownloadTask } from '@fileferry/download';
import type { UploadError } from './upload-error.ts';

/** What holds a transfer up: other transfers, the lack of any or of an unmetered network, or Android's scheduler. */
export type WaitingFor = 'queue' | 'network' | 'unmetered' | 'system';

/** A transfer at one moment: a download's snapshot, which also says what it is waiting for. */
export interface TransferSnapshot<Failure = DownloadError | UploadError>
  extends Omit<DownloadSnapshot, 'error'> {
  readonly waitingFor: WaitingFor | undefined;
  /** What went wrong, while `retrying` and when `failed` or `cancelled`. */
  readonly error: Failure | undefined;
}

/** What tells a transfer from the others, also after a restart. */
export interface TransferLabel<Kind = 'download' | 'upload'> {
  readonly id: string;
  readonly kind: Kind;
  readonly title: string | undefined;
  readonly tag: string | undefined;
}

/** The shape that downloads and uploads share. Its methods need no `this`. */
export interface TransferTask<Kind, Result, Failure>
  extends TransferLabel<Kind>,
    Pick<DownloadTask<Result>, 'result' | 'pause' | 'resume' | 'cancel'> {
  getSnapshot(): TransferSnapshot<Failure>;
  /** Calls `listener` with each new snapshot, the final one included. Returns a function that stops it. */
  subscribe(listener: (snapshot: TransferSnapshot<Failure>) => void): () => void;
}

/** A server's answer to an upload that it has accepted. */
export interface UploadResult {
  readonly status: number;
  /** By lower-case name, without `set-cookie`. */
  readonly headers: Readonly<Record<string, string>>;
  /** As text, up to `maxReplyBytes`. */
  readonly body: string;
  /** Whether the body was longer than that, or broke off. */
  readonly truncated: boolean;
  /** The size of the file that was sent. */
  readonly bytes: number;
  /** The URL of a tus upload, or else the reply's `Location`. */
  readonly location?: string;
}

/** A download under way. It is a `DownloadTask`. */
export type AndroidDownloadTask = TransferTask<'download', DownloadResult, DownloadError>;

/** An upload under way. */
export type UploadTask = TransferTask<'upload', UploadResult, UploadError>;

type Ending<Kind, Result, Failure> = TransferLabel<Kind> &
  (
    | { readonly status: 'done'; readonly result: Result }
    | { readonly status: 'failed' | 'cancelled'; readonly error: Failure }
  );

/** How a background transfer ended. */
export type TransferOutcome =
  Ending<'download', DownloadResult, DownloadError> | Ending<'upload', UploadResult, UploadError>;
