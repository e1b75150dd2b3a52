import type { Android } from '@fileferry/android';
import { createAttachmentCache } from '@fileferry/repository';
import type { SqlDatabase } from '@fileferry/sqlite';
import type { PictureStore } from '../../core/gallery/picture-cache.ts';
import { MAX_REPLY_BYTES, type PictureApis } from '../../core/gallery/remotes.ts';
import type { Storage } from './storage.ts';

/** The bundled pictures have addresses too, which no server can have. */
const BUNDLED = 'https://bundled.fileferry.invalid/';

/** Lists the bundled pictures, or asks an API natively: the page itself has no network. */
export function createPictureApis(android: Android): PictureApis {
  async function listBundled(): Promise<string> {
    const message = (await android.listAssets('pictures')).map((name) => BUNDLED + name);
    return JSON.stringify({ status: 'success', message });
  }

  async function ask(url: string, signal: AbortSignal | undefined): Promise<string> {
    const to = `${(await android.getFolders()).cache}/picture-list.json`;
    await android.download(url, { to, signal, maxBytes: MAX_REPLY_BYTES, retries: 0, waitForNetwork: false })
      .result;
    return android.readText(to);
  }

  return {
    samples: BUNDLED,
    async fetch(url, init) {
      const body = await (url === BUNDLED ? listBundled() : ask(String(url), init?.signal ?? undefined));
      return new Response(body, { headers: { 'content-type': 'application/json' } });
    },
  };
}

/** Keeps the gallery's pictures in the app's cache. */
export function createPictureStore(android: Android, db: SqlDatabase, storage: Storage): PictureStore {
  return {
    entryAt: storage.entryAt,
    openCache: async (onProgress) =>
      createAttachmentCache({
        ...(await android.getAttachmentStorage('gallery')),
        db,
        download(url, target) {
          if (url.startsWith(BUNDLED))
            return android.copy({ asset: `pictures/${url.slice(BUNDLED.length)}` }, target.to);
          const task = android.download(url, { ...target, retries: 1, waitForNetwork: false });
          task.subscribe(({ bytes, total }) => onProgress(url, { bytes, total }));
          return task.result;
        },
      }),
  };
}
