import type { StorageFolders } from '@fileferry/paths';
import type { Channel } from '../channel.ts';
import type { FileDetails, Location, Source } from './location.ts';
import { type CopyOptions, type CopyResult, transfer } from './transfer.ts';

/** Files, assets and content URIs, handled alike. */
export interface FilesApi {
  /** The app's folders. The external ones are absent while their storage is not mounted. */
  getFolders(): Promise<StorageFolders>;
  /** The names in a folder of the app's assets; by default the top one. */
  listAssets(folder?: string): Promise<string[]>;
  /** Name, size and type. Fails with `NOT_FOUND` if there is nothing. */
  stat(source: Source): Promise<FileDetails>;
  /** Copies natively. A path gets its folders made and is replaced in one step; a content URI is overwritten. */
  copy(from: Source, to: Location, options?: CopyOptions): Promise<CopyResult>;
  /** Resolves to false if there was nothing to delete. A local folder with content needs `recursive`. */
  delete(location: Location, options?: { recursive?: boolean }): Promise<boolean>;
}

/** The file methods over a channel. */
export function createFilesApi(channel: Channel): FilesApi {
  return {
    getFolders: () => channel.call('files.folders'),
    listAssets: (folder = '') => channel.call('files.assets', { folder }),
    stat: (source) => channel.call('files.stat', { source }),
    copy: (from, to, options) => transfer(channel, 'files.copy', { from, to }, options),
    delete: (location, options) => channel.call('files.delete', { location, recursive: options?.recursive }),
  };
}
