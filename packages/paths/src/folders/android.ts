import { PathError, quote, requireText } from '../errors.ts';

/** The folders that the tags of a `<paths>` file stand for. A tag whose folder is absent is skipped. */
export interface StorageFolders {
  /** `<files-path>`: private, kept until the app is removed. */
  files: string;
  /** `<cache-path>`: private, and the system may empty it. */
  cache: string;
  /** `<external-path>`: all of the user's shared storage. */
  external?: string;
  /** `<external-files-path>` */
  externalFiles?: string;
  /** `<external-cache-path>` */
  externalCache?: string;
  /** `<external-media-path>` */
  externalMedia?: string;
}

/** An Android app's folders, all present. */
export type AndroidFolders = Required<StorageFolders>;

/**
 * Where a typical device keeps an app's folders. For tools and tests: on a device, ask the device.
 * `userId` is 0 for the owner, and 10 or more for further users and work profiles.
 */
export function androidFolders(applicationId: string, options: { userId?: number } = {}): AndroidFolders {
  requireText('The application id', applicationId, 'INVALID_PATH');
  if (!/^[A-Za-z]\w*(\.[A-Za-z]\w*)+$/.test(applicationId)) {
    throw new PathError(
      'INVALID_PATH',
      `${quote(applicationId)} is not an application id. Use one such as "com.example.app".`,
    );
  }
  const { userId = 0 } = options;
  const internal = `/data/user/${userId}/${applicationId}`;
  const external = `/storage/emulated/${userId}`;
  return {
    files: `${internal}/files`,
    cache: `${internal}/cache`,
    external,
    externalFiles: `${external}/Android/data/${applicationId}/files`,
    externalCache: `${external}/Android/data/${applicationId}/cache`,
    externalMedia: `${external}/Android/media/${applicationId}`,
  };
}

/** The folders that a device path itself gives away, to advise a caller who named none. */
export function guessAndroidFolders(file: string): Partial<StorageFolders> {
  const internal = /^\/data\/(?:data|user\/\d+)\/[^/]+/.exec(file)?.[0];
  if (internal) return { files: `${internal}/files`, cache: `${internal}/cache` };
  const external = /^\/(?:storage\/emulated\/\d+|sdcard)(?=\/)/.exec(file)?.[0];
  if (!external) return {};
  const app = /^\/Android\/(?:data|media)\/([^/]+)/.exec(file.slice(external.length))?.[1];
  if (!app) return { external };
  return {
    external,
    externalFiles: `${external}/Android/data/${app}/files`,
    externalCache: `${external}/Android/data/${app}/cache`,
    externalMedia: `${external}/Android/media/${app}`,
  };
}
