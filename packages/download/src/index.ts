export { DownloadError, type DownloadErrorCode } from './error.ts';
export type {
  DownloadResult,
  DownloadSnapshot,
  DownloadStatus,
  DownloadTask,
  RestartReason,
  TransferOptions,
} from './task.ts';
