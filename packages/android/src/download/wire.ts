import {
  DownloadError,
  type DownloadErrorCode,
  type DownloadResult,
  type RestartReason,
} from '@fileferry/download';
import { AndroidError } from '../errors.ts';
import type { AndroidDownloadOptions } from './options.ts';

/** A `DownloadError` as the core sends it. */
export interface Failure {
  code: DownloadErrorCode;
  message: string;
  status?: number;
  retryAfterMs?: number;
}

/** What the core knows of a running download. */
export interface State {
  status: 'running' | 'retrying' | 'paused' | 'finishing';
  bytes: number;
  total?: number;
  resumedFrom: number;
  restartReason?: RestartReason;
  failure?: Failure;
}

/** The answer to `download.run`. */
export type Outcome = { state: State } & ({ result: DownloadResult } | { failure: Failure });

/** Rebuilds the core's failure. */
export function toDownloadError({ code, message, ...details }: Failure, cause?: unknown): DownloadError {
  return new DownloadError(code, message, { ...details, cause });
}

/** Names a failure of the bridge itself, or of options that JSON cannot carry. */
export function fromBridgeError(cause: unknown): DownloadError {
  const message = cause instanceof Error ? cause.message : String(cause);
  const code = cause instanceof AndroidError ? cause.code : undefined;
  if (code === 'UNSUPPORTED') return new DownloadError(code as DownloadErrorCode, message, { cause });
  return new DownloadError(code === 'CLOSED' ? 'CANCELLED' : 'WRITE_FAILED', message, { cause });
}

/** The options as arguments. JSON would turn `Infinity`, which means no limit, into null. */
export function toArguments({ signal: _, ...options }: AndroidDownloadOptions): object {
  return Object.fromEntries(
    Object.entries(options).map(([name, value]) => [
      name,
      value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value,
    ]),
  );
}
