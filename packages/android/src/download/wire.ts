import {
  DownloadError,
  type DownloadErrorCode,
  type DownloadResult,
  type RestartReason,
} from '@fileferry/download';
import { AndroidError, type AndroidErrorCode } from '../errors.ts';
import { type MediaTarget, withSafeNames } from '../files/media.ts';
import type { AndroidDownloadOptions } from './options.ts';

/** A `DownloadError` as the core sends it. */
export interface Failure {
  code: DownloadErrorCode;
  message: string;
  status?: number;
  retryAfterMs?: number;
  cause?: unknown;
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
export function toDownloadError({ code, message, ...details }: Failure): DownloadError {
  return new DownloadError(code, message, details);
}

const BRIDGE_CODES: Partial<Record<AndroidErrorCode, DownloadErrorCode>> = {
  CLOSED: 'CANCELLED',
  INVALID_ARGUMENT: 'INVALID_ARGUMENT',
  UNSUPPORTED: 'UNSUPPORTED',
};

/** Names a failure from outside the downloader: of the bridge, of a permission, or of the options themselves. */
export function toFailure(cause: unknown, cancellation: AbortSignal): Failure {
  if (cancellation.aborted) return { code: 'CANCELLED', message: 'The download was cancelled.' };
  const code =
    cause instanceof AndroidError ? (BRIDGE_CODES[cause.code] ?? 'WRITE_FAILED') : 'INVALID_ARGUMENT';
  return { code, message: cause instanceof Error ? cause.message : String(cause), cause };
}

/** The options as arguments. JSON would turn `Infinity`, which means no limit, into null. */
export function toArguments({ signal: _, ...options }: AndroidDownloadOptions): { media?: MediaTarget } {
  const entries = Object.entries(options).map(([name, value]) => [
    name,
    value === Number.POSITIVE_INFINITY ? Number.MAX_SAFE_INTEGER : value,
  ]);
  const media = 'media' in options && options.media ? withSafeNames(options.media) : undefined;
  return { ...Object.fromEntries(entries), media };
}
