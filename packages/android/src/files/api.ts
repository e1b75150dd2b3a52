import type { StorageFolders } from '@fileferry/paths';
import type { Channel } from '../channel.ts';
import { wireCounts } from '../counts.ts';
import { hasCode } from '../errors.ts';
import type { AnySource, FileStat, FolderEntry, Location, Target } from './location.ts';
import { type CopyOptions, type CopyResult, transfer } from './transfer.ts';

/** Files, assets, documents and other content URIs, handled alike. */
export interface FilesApi {
  /** The app's folders. The external ones are absent while their storage is not mounted. */
  getFolders(): Promise<StorageFolders>;
  /** The names in a folder of the app's assets; by default the top one. */
  listAssets(folder?: string): Promise<string[]>;
  /** Kind, name, size, type and time. Fails with `NOT_FOUND` if there is nothing. */
  stat(source: AnySource): Promise<FileStat>;
  /** Whether a file or a folder is there. */
  exists(source: AnySource): Promise<boolean>;
  /** What is directly in a folder, by name. One that is still loading is waited for, by default 30 seconds. */
  list(folder: Target, options?: { signal?: AbortSignal; timeoutMs?: number }): Promise<FolderEntry[]>;
  /** Makes a folder and its parents, unless it is there, and returns its location. */
  makeFolder(folder: Target): Promise<Location>;
  /**
   * Copies natively, making missing folders. A path is replaced in one step; a content URI is overwritten.
   * With `recursive`, a folder's content is merged into the folder `to`.
   */
  copy(from: AnySource, to: Target, options?: CopyOptions & { recursive?: boolean }): Promise<CopyResult>;
  /** Moves a file, replacing any, or a folder, and returns its new location. The source goes last. */
  move(from: Target, to: Target, options?: CopyOptions): Promise<Location>;
  /** Resolves to false if there was nothing to delete. A folder with content needs `recursive`. */
  delete(location: Target, options?: { recursive?: boolean }): Promise<boolean>;
  /** The content's checksum in hex; by default SHA-256. */
  hash(
    source: AnySource,
    options?: CopyOptions & { algorithm?: 'md5' | 'sha1' | 'sha256' | 'sha384' | 'sha512' },
  ): Promise<string>;
  /** The bytes that can still be written there. Undefined if a provider does not tell. */
  getFreeSpace(folder: Target): Promise<number | undefined>;
}

function byName({ name: one = '' }: FolderEntry, { name: other = '' }: FolderEntry): number {
  return one < other ? -1 : Number(one > other);
}

/** The file methods over a channel. */
export function createFilesApi(channel: Channel): FilesApi {
  const stat = (source: AnySource): Promise<FileStat> => channel.call('files.stat', { source });
  return {
    getFolders: () => channel.call('files.folders'),
    listAssets: (folder = '') => channel.call('files.assets', { folder }),
    stat,
    exists: (source) =>
      stat(source).then(
        () => true,
        (error) => (hasCode(error, 'NOT_FOUND') ? false : Promise.reject(error)),
      ),
    async list(folder, { signal, timeoutMs } = {}) {
      const args = { folder, ...wireCounts({ timeoutMs }, 'timeoutMs') };
      return (await channel.call<FolderEntry[]>('files.list', args, { signal })).sort(byName);
    },
    makeFolder: (folder) => channel.call('files.makeFolder', { folder }),
    copy: (from, to, options) =>
      transfer(channel, 'files.copy', { from, to, recursive: options?.recursive }, options),
    move: async (from, to, options) =>
      (await transfer(channel, 'files.move', { from, to }, options)).location,
    delete: (location, options) => channel.call('files.delete', { location, recursive: options?.recursive }),
    async hash(source, options) {
      const args = { source, algorithm: options?.algorithm ?? 'sha256' };
      return (await transfer<{ hash: string; bytes: number }>(channel, 'files.hash', args, options)).hash;
    },
    getFreeSpace: (folder) => channel.call('files.freeSpace', { folder }),
  };
}
