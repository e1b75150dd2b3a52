import { safeFileName, safeRelativePath } from '@fileferry/paths';
import type { Channel } from '../channel.ts';
import { checkingArguments } from '../errors.ts';
import { requirePermission } from '../system/permissions.ts';
import { createFilesApi } from './api.ts';
import type { AnySource } from './location.ts';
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
  saveToMediaStore(from: AnySource, to: MediaTarget, options?: CopyOptions): Promise<CopyResult>;
}

/** The target with a name and a folder that are safe to create. An empty one counts as left out. */
export function withSafeNames({ name, folder, ...rest }: MediaTarget): MediaTarget {
  return {
    ...rest,
    name: name ? safeFileName(name) : undefined,
    folder: folder ? safeRelativePath(folder) : undefined,
  };
}

/** The MediaStore methods over a channel. */
export function createMediaApi(channel: Channel): MediaApi {
  return {
    async saveToMediaStore(from, to, options) {
      const safe = checkingArguments(() => withSafeNames(to));
      const source = await createFilesApi(channel).stat(from);
      await requirePermission(channel, 'writeSharedStorage', options?.signal);
      const target = { ...safe, name: safe.name ?? safeFileName(source.name ?? ''), sourceType: source.type };
      return transfer(channel, 'media.save', { from, to: target }, options);
    },
  };
}
