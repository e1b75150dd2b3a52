export { DownloadError, type DownloadErrorCode } from './errors.ts';
export { type Integrity, parseIntegrity } from './integrity.ts';
export type {
  DownloadResult,
  DownloadSnapshot,
  DownloadStatus,
  DownloadTask,
  DownloadWarning,
  RestartReason,
  TransferOptions,
} from './task.ts';
