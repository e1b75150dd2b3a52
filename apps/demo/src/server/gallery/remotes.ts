import type { Remote } from '@fileferry/repository';
import { createRestRemote } from '@fileferry/repository/rest';
import { Refusal } from '../../core/errors.ts';
import type { Prefs } from '../settings.ts';
import { isWebAddress } from '../web-address.ts';

/** What the gallery stores of a picture, and of a favourite. */
export interface PictureRecord {
  url: string;
}

const MAX_REPLY_BYTES = 4 * 1024 * 1024;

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

/** The picture API that the settings name at the time of each pull. */
export function pictureRemote(prefs: Prefs, sampleOrigin: string): Remote<PictureRecord> {
  return {
    async pull(request) {
      requireOnline(prefs);
      const address = prefs.get('gallery_api') || `${sampleOrigin}/api/pictures?count={count}`;
      const url = address.replaceAll('{count}', String(prefs.get('gallery_count')));
      const remote = createRestRemote<PictureRecord>({
        url,
        select: readPictureList,
        maxBytes: MAX_REPLY_BYTES,
      });
      // The stored tag may be from another address.
      return remote.pull({ ...request, etag: undefined });
    },
  };
}

/** The server that favourites are synced to. Picture APIs keep none, so it is always the sample origin. */
export function favouriteRemote(prefs: Prefs, sampleOrigin: string): Remote<PictureRecord> {
  return createRestRemote<PictureRecord>({
    url: `${sampleOrigin}/api/favourites`,
    async fetch(url, init) {
      requireOnline(prefs);
      return fetch(url, init);
    },
  });
}
