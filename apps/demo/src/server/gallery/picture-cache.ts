import { download } from '@fileferry/download/node';
import { openAttachmentCache } from '@fileferry/repository/node';
import type { SqlDatabase } from '@fileferry/sqlite';
import type { RateLimiter } from '@fileferry/streams';
import { messageOf } from '../../core/errors.ts';
import type { Entry, Picture } from '../../core/state.ts';
import type { Storage } from '../files/storage.ts';
import type { Prefs } from '../settings.ts';
import { requireOnline } from './remotes.ts';

/** The downloaded pictures. Past 256 MiB, the oldest make room. */
export interface PictureCache {
  /** Downloads a picture unless it is there. A failure shows in its `activity`. */
  fetch(url: string): Promise<void>;
  peek(url: string): Promise<Entry | undefined>;
  activity(url: string): Pick<Picture, 'progress' | 'error'>;
  close(): Promise<void>;
}

interface PictureCacheOptions {
  db: SqlDatabase;
  storage: Storage;
  prefs: Prefs;
  rateLimit: RateLimiter;
  /** Called when the activity of any picture has changed. */
  onActivity(): void;
  /** Called, and awaited, after a download and before its progress is taken down. */
  onStored(): Promise<void>;
}

/** Opens the cache in the `gallery` root. */
export async function openPictureCache(options: PictureCacheOptions): Promise<PictureCache> {
  const { db, storage, prefs, rateLimit, onActivity, onStored } = options;
  const progress = new Map<string, Picture['progress']>();
  const errors = new Map<string, string>();

  const cache = await openAttachmentCache({
    db,
    dir: await storage.dirOf('gallery'),
    download(url, target) {
      const task = download(url, { ...target, rateLimit, retries: 1 });
      task.subscribe(({ bytes, total }) => {
        progress.set(url, { bytes, total });
        onActivity();
      });
      return task.result;
    },
  });

  prefs.watch('offline', () => {
    errors.clear();
    onActivity();
  });

  return {
    async fetch(url) {
      if (progress.has(url)) return;
      errors.delete(url);
      progress.set(url, { bytes: 0, total: undefined });
      onActivity();
      try {
        if (!(await cache.peek(url))) requireOnline(prefs);
        await cache.get(url);
        await onStored();
      } catch (error) {
        errors.set(url, messageOf(error));
      }
      progress.delete(url);
      onActivity();
    },
    async peek(url) {
      const cached = await cache.peek(url);
      return cached && storage.entryAt(cached.path);
    },
    activity: (url) => ({ progress: progress.get(url), error: errors.get(url) }),
    close: () => cache.close(),
  };
}
