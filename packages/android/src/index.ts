export { type Android, type AppInfo, createAndroid } from './android.ts';
export type { AndroidDownloadOptions, DownloadTarget } from './download/options.ts';
export { AndroidError, type AndroidErrorCode } from './errors.ts';
export type { StorageApi } from './storage/api.ts';
export type { Transport } from './transport.ts';
