export { DownloadError } from './errors.ts';
export { download, type StreamDownloadResult } from './node/download.ts';
export type {
  DownloadOptions,
  FetchOptions,
  FileDestination,
  HttpDispatcher,
  NetworkOptions,
  StreamDownloadOptions,
} from './node/options.ts';
export { openDownloadQueue } from './node/queue/queue.ts';
export type {
  Credentials,
  DownloadQueue,
  QueueItem,
  QueueItemOptions,
  QueueOptions,
  QueueSnapshot,
} from './node/queue/types.ts';
