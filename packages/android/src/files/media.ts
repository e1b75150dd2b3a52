import { safeFileName, safeRelativePath } from '@fileferry/paths';
import type { Channel } from '../channel.ts';
import { checkingArguments } from '../errors.ts';
import { requirePermission } from '../system/permissions.ts';
import { createFilesApi } from './api.ts';
import type { Source } from './location.ts';
import { type CopyOptions, type CopyResult, transfer } from './transfer.ts';

/** A new item in one of the user's shared collections. */
export interface MediaTarget {
  collection: 'images' | 'video' | 'audio' | 'downloads';
  /** Default: the source's name. A taken name gets a number; nothing is replaced. */
  name?: string;
  /** A MIME type. Default: that of the name, else that of the source. */
  type?: string;
  /** Below the collection's own folder, such as `Trips/2026`. */
  folder?: string;
}

/** The gallery, the music library and Downloads. */
export interface MediaApi {
  /** Saves a copy that outlives the app. Before Android 10, this asks for `writeSharedStorage`. */
  saveToMediaStore(from: Source, to: MediaTarget, options?: CopyOptions): Promise<CopyResult>;
}

/** The MediaStore methods over a channel. */
export function createMediaApi(channel: Channel): MediaApi {
  return {
    async saveToMediaStore(from, to, options) {
      const folder = checkingArguments(() => (to.folder ? safeRelativePath(to.folder) : undefined));
      const source = await createFilesApi(channel).stat(from);
      const name = safeFileName(to.name ?? source.name ?? '');
      await requirePermission(channel, 'writeSharedStorage', options?.signal);
      const target = { collection: to.collection, name, folder, type: to.type, sourceType: source.type };
      return transfer(channel, 'media.save', { from, to: target }, options);
    },
  };
}
