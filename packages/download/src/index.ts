export { DownloadError, type DownloadErrorCode } from './errors.ts';
export type {
  DownloadResult,
  DownloadSnapshot,
  DownloadStatus,
  DownloadTask,
  RestartReason,
  TransferOptions,
} from './task.ts';
