import { safeFileName } from '@fileferry/paths';
import type { Channel } from '../channel.ts';
import { hasCode } from '../errors.ts';
import { createFilesApi } from '../files/api.ts';
import { createTransfersApi } from '../transfers/api.ts';

/** The options for `createAttachmentCache` of `@fileferry/repository`, but for the database. */
export interface AttachmentStorage {
  name: string;
  dir: string;
  files: {
    size(path: string): Promise<number | undefined>;
    makeFolder(path: string): Promise<unknown>;
    removeFolder(path: string): Promise<unknown>;
  };
  download(url: string, options: { to: string; maxBytes: number; signal: AbortSignal }): Promise<unknown>;
}

/** A folder of the app's cache, and the native calls that fill it. */
export async function getAttachmentStorage(channel: Channel, name: string): Promise<AttachmentStorage> {
  const { getFolders, stat, makeFolder, delete: remove } = createFilesApi(channel);
  return {
    name,
    dir: `${(await getFolders()).cache}/fileferry/attachments/${safeFileName(name)}`,
    files: {
      size: (path) =>
        stat(path).then(
          ({ size }) => size,
          (error) => (hasCode(error, 'NOT_FOUND') ? undefined : Promise.reject(error)),
        ),
      makeFolder,
      removeFolder: (path) => remove(path, { recursive: true }),
    },
    // The cache's callers expect an answer while offline, as they get on Node.
    download: (url, { to, maxBytes, signal }) =>
      createTransfersApi(channel).download(url, { to, maxBytes, signal, waitForNetwork: false }).result,
  };
}
