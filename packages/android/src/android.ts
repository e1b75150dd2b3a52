import type { DownloadTask } from '@fileferry/download';
import { createChannel } from './channel.ts';
import type { AndroidDownloadOptions } from './download/options.ts';
import { startDownload } from './download/task.ts';
import { createStorageApi, type StorageApi } from './storage/api.ts';
import type { Transport } from './transport.ts';

/** The running app and its system. */
export interface AppInfo {
  applicationId: string;
  /** `Build.VERSION.SDK_INT`. */
  apiLevel: number;
}

/** Everything that the bridge offers. */
export interface Android extends StorageApi {
  /** The application id and the device's API level. */
  getAppInfo(): Promise<AppInfo>;
  /** Downloads natively. The target gets the complete, right file or is left untouched. */
  download(url: string | URL, options: AndroidDownloadOptions): DownloadTask;
}

/** The API over a host's transport. The `/capacitor` and `/react-native` entries call this for you. */
export function createAndroid(transport: Transport): Android {
  const channel = createChannel(transport);
  return {
    getAppInfo: () => channel.call('app.info'),
    download: (url, options) => startDownload(channel, url, options),
    ...createStorageApi(channel),
  };
}
