export { type Android, createAndroid } from './android.ts';
export { AndroidError, type AndroidErrorCode } from './errors.ts';
export type { FilesApi } from './files/api.ts';
export type { ReadOptions, WriteOptions } from './files/content.ts';
export type {
  ContentFile,
  FileDetails,
  FileStat,
  FolderEntry,
  Location,
  PathInFolder,
  Source,
} from './files/location.ts';
export type { MediaApi, MediaTarget } from './files/media.ts';
export type { CopyOptions, CopyResult } from './files/transfer.ts';
export type { ExtractOptions, ExtractResult } from './files/zip.ts';
export type { SubscribeOptions } from './mailbox.ts';
export type { CaptureApi, CapturedFile } from './requests/capture.ts';
export type { DocumentsApi, PickerOptions } from './requests/documents.ts';
export type { PickMediaOptions } from './requests/media.ts';
export type { RequestOptions } from './requests/request.ts';
export type { RestoredApi, RestoredResult } from './requests/restored.ts';
export type { BeamApi, BeamStatus } from './sharing/beam.ts';
export type { Access, GrantsApi, PersistedGrant, UriGrant } from './sharing/grants.ts';
export type { ReceivedFile, ReceivedFiles } from './sharing/inbox.ts';
export type { OutgoingFile } from './sharing/outgoing-file.ts';
export type {
  PickRequest,
  ReceiveApi,
  Received,
  ReceivedShare,
  ReceivedView,
  ReceiveOptions,
} from './sharing/receive.ts';
export type { ReceiverOptions, SendApi, ShareOptions } from './sharing/send.ts';
export type { StorageApi } from './storage/api.ts';
export type { AppApi, AppInfo, SettingsPage } from './system/app.ts';
export type { Permission, PermissionStatus, PermissionsApi } from './system/permissions.ts';
export type { TransfersApi } from './transfers/api.ts';
export type {
  AndroidDownloadOptions,
  DownloadTarget,
  TaskOptions,
  UploadOptions,
} from './transfers/options.ts';
export type {
  AndroidDownloadTask,
  TransferOutcome,
  TransferSnapshot,
  UploadResult,
  UploadTask,
} from './transfers/types.ts';
export { UploadError, type UploadErrorCode } from './transfers/upload-error.ts';
export type { Transport } from './transport.ts';
