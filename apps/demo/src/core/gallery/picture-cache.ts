import type { AttachmentCache } from '@fileferry/repository';
import { messageOf } from '../errors.ts';
import type { Prefs } from '../settings.ts';
import type { Entry, Picture } from '../state.ts';
import { requireOnline } from './remotes.ts';

/** The downloaded pictures. Past 256 MiB, the oldest make room. */
export interface PictureCache {
  /** Downloads a picture unless it is there. A failure shows in its `activity`. */
  fetch(url: string): Promise<void>;
  peek(url: string): Promise<Entry | undefined>;
  activity(url: string): Pick<Picture, 'progress' | 'error'>;
  close(): Promise<void>;
}

/** How a target keeps pictures. */
export interface PictureStore {
  openCache(onProgress: (url: string, progress: Picture['progress']) => void): Promise<AttachmentCache>;
  /** What is at a path, if anything. */
  entryAt(path: string): Promise<Entry | undefined>;
}

interface PictureCacheOptions {
  store: PictureStore;
  prefs: Prefs;
  /** Called when the activity of any picture has changed. */
  onActivity(): void;
  /** Called, and awaited, after a download and before its progress is taken down. */
  onStored(): Promise<void>;
}

/** Opens the target's cache, and follows each download into it. */
export async function openPictureCache(options: PictureCacheOptions): Promise<PictureCache> {
  const { store, prefs, onActivity, onStored } = options;
  const progress = new Map<string, Picture['progress']>();
  const errors = new Map<string, string>();

  const cache = await store.openCache((url, now) => {
    progress.set(url, now);
    onActivity();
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
      return cached && store.entryAt(cached.path);
    },
    activity: (url) => ({ progress: progress.get(url), error: errors.get(url) }),
    close: () => cache.close(),
  };
}
