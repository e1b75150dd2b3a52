import { DownloadError, type DownloadErrorCode, type RestartReason } from '@fileferry/download';
import { AndroidError, type AndroidErrorCode } from '../errors.ts';
import type { TransferLabel, WaitingFor } from './types.ts';
import { UploadError, type UploadErrorCode } from './upload-error.ts';

/** A `DownloadError` or an `UploadError` as the core sends it. */
export interface Failure {
  code: DownloadErrorCode | UploadErrorCode;
  message: string;
  status?: number;
  body?: string;
  retryAfterMs?: number;
  cause?: unknown;
}

/** What the core knows of a transfer under way. */
export interface State {
  status: 'running' | 'retrying' | 'paused' | 'finishing';
  waitingFor?: WaitingFor;
  bytes: number;
  total?: number;
  resumedFrom: number;
  restartReason?: RestartReason;
  failure?: Failure;
}

/** The answer to `transfer.start` and `transfer.watch`. */
export type Outcome = { state: State } & ({ result: object } | { failure: Failure });

/** The state of a transfer that the core has not reported on yet. */
export const FRESH: State = { status: 'running', bytes: 0, resumedFrom: 0 };

/** Only the label's own fields, each present. */
export function labelOf({ id, kind, title, tag }: TransferLabel): TransferLabel {
  return { id, kind, title, tag };
}

/** Rebuilds the core's failure. It sends each kind only that kind's codes. */
export function toError(
  { kind }: TransferLabel,
  { code, message, ...details }: Failure,
): DownloadError | UploadError {
  return kind === 'upload'
    ? new UploadError(code as UploadErrorCode, message, details)
    : new DownloadError(code as DownloadErrorCode, message, details);
}

/** Puts back the key that JSON leaves out when it has no value. */
export function toResult({ kind }: TransferLabel, result: object): object {
  return kind === 'download' ? { contentType: undefined, ...result } : result;
}

/** The final status of a transfer that did not succeed. */
export function statusAfter({ code }: Failure): 'failed' | 'cancelled' {
  return code === 'CANCELLED' ? 'cancelled' : 'failed';
}

const BRIDGE_CODES: Partial<Record<AndroidErrorCode, Failure['code']>> = {
  CLOSED: 'CANCELLED',
  INVALID_ARGUMENT: 'INVALID_ARGUMENT',
  UNSUPPORTED: 'UNSUPPORTED',
};

/** Names a failure from outside the transfer: of the bridge, of a permission, or of the options themselves. */
export function toFailure(cause: unknown, cancellation: AbortSignal): Failure {
  if (cancellation.aborted) return { code: 'CANCELLED', message: 'The transfer was cancelled.' };
  const code =
    cause instanceof AndroidError ? (BRIDGE_CODES[cause.code] ?? 'WRITE_FAILED') : 'INVALID_ARGUMENT';
  return { code, message: cause instanceof Error ? cause.message : String(cause), cause };
}
