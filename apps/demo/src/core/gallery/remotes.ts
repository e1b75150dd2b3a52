import type { Remote } from '@fileferry/repository';
import { createRestRemote } from '@fileferry/repository/rest';
import { Refusal } from '../errors.ts';
import type { Prefs } from '../settings.ts';
import { isWebAddress } from '../web-address.ts';

/** What the gallery stores of a picture, and of a favourite. */
export interface PictureRecord {
  url: string;
}

/** The most that a list of pictures may take. */
export const MAX_REPLY_BYTES = 4 * 1024 * 1024;

/** Throws while "work offline" is on. */
export function requireOnline(prefs: Prefs): void {
  if (prefs.get('offline')) throw new Refusal('You are working offline.');
}

/** Reads `{ "message": [urls], "status": "success" }`. */
export function readPictureList(body: unknown): PictureRecord[] {
  const { status, message } = Object(body);
  if (status !== 'success' && typeof message === 'string')
    throw new Error(`It says: ${message.slice(0, 200)}`);
  const urls: unknown[] = [message].flat();
  if (status !== 'success' || !urls.every(isWebAddress)) {
    throw new Error('Expected { "message": [picture URLs], "status": "success" }.');
  }
  return [...new Set(urls)].map((url) => ({ url }));
}

/** How a target reaches picture APIs. */
export interface PictureApis {
  /** The address of the samples' list, which needs no internet. */
  samples: string;
  fetch: typeof fetch;
}

/** The picture API that the settings name at the time of each pull. */
export function pictureRemote(prefs: Prefs, { samples, fetch }: PictureApis): Remote<PictureRecord> {
  return {
    async pull(request) {
      requireOnline(prefs);
      const address = prefs.get('gallery_api') || samples;
      const url = address.replaceAll('{count}', String(prefs.get('gallery_count')));
      const remote = createRestRemote<PictureRecord>({
        url,
        fetch,
        select: readPictureList,
        maxBytes: MAX_REPLY_BYTES,
      });
      // The stored tag may be from another address.
      return remote.pull({ ...request, etag: undefined });
    },
  };
}

/** The server that favourites are synced to, which is not the picture API: those keep none. */
export function favouriteRemote(prefs: Prefs, url: string | undefined): Remote<PictureRecord> {
  // With no server, the stored rows are all that there is.
  if (!url) return { pull: async () => ({ unchanged: true }), push: async () => {} };
  return createRestRemote<PictureRecord>({
    url,
    async fetch(url, init) {
      requireOnline(prefs);
      return fetch(url, init);
    },
  });
}
