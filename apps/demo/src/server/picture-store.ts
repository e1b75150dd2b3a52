import { download } from '@fileferry/download/node';
import { openAttachmentCache } from '@fileferry/repository/node';
import type { SqlDatabase } from '@fileferry/sqlite';
import type { RateLimiter } from '@fileferry/streams';
import type { PictureStore } from '../core/gallery/picture-cache.ts';
import type { Storage } from './files/storage.ts';

/** Keeps the gallery's pictures in the `gallery` root. */
export function createPictureStore(db: SqlDatabase, storage: Storage, rateLimit: RateLimiter): PictureStore {
  return {
    entryAt: storage.entryAt,
    openCache: async (onProgress) =>
      openAttachmentCache({
        db,
        dir: await storage.dirOf('gallery'),
        download(url, target) {
          const task = download(url, { ...target, rateLimit, retries: 1 });
          task.subscribe(({ bytes, total }) => onProgress(url, { bytes, total }));
          return task.result;
        },
      }),
  };
}
