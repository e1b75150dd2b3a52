import { createRepository } from '@fileferry/repository';
import type { SqlDatabase } from '@fileferry/sqlite';
import { coalesce } from '../coalesce.ts';
import { Refusal } from '../errors.ts';
import { createLive, type Live } from '../live.ts';
import type { Prefs } from '../settings.ts';
import type { Entry, GalleryState, Picture } from '../state.ts';
import { nameInUrl } from '../web-address.ts';
import { openPictureCache, type PictureStore } from './picture-cache.ts';
import { favouriteRemote, type PictureApis, type PictureRecord, pictureRemote } from './remotes.ts';

/** An offline-first list of pictures. Network failures are part of its state, and are not thrown. */
export interface Gallery extends Live<GalleryState> {
  refresh(): Promise<void>;
  /** Starts downloading a picture into the cache. */
  fetch(url: string): void;
  setFavourite(url: string, favourite: boolean): Promise<void>;
  close(): Promise<void>;
}

interface GalleryOptions {
  db: SqlDatabase;
  prefs: Prefs;
  store: PictureStore;
  apis: PictureApis;
  /** Where favourites are synced to. Without it they stay on this device. */
  favouritesUrl?: string;
}

/** An API of random pictures would otherwise replace the list at every start. */
const FRESH_FOR_MS = 24 * 60 * 60 * 1000;

/** Opens two repositories: the list, which is only read, and the favourites, which are written and synced. */
export async function openGallery({
  db,
  prefs,
  store,
  apis,
  favouritesUrl,
}: GalleryOptions): Promise<Gallery> {
  const pictures = await createRepository<PictureRecord>({
    db,
    name: 'pictures',
    remote: pictureRemote(prefs, apis),
    maxAgeMs: FRESH_FOR_MS,
    timeoutMs: 15_000,
  });
  const favourites = await createRepository<PictureRecord>({
    db,
    name: 'favourites',
    key: ({ url }) => url,
    remote: favouriteRemote(prefs, favouritesUrl),
    autoSync: {
      online: {
        subscribe: (listener) => prefs.watch('offline', listener),
        getSnapshot: () => !prefs.get('offline'),
      },
    },
  });
  const [list, liked, outbox] = [pictures.watch(), favourites.watch(), favourites.watchOutbox()];
  const listed = (): PictureRecord[] => list.getSnapshot().data?.slice(0, prefs.get('gallery_count')) ?? [];
  const likedNow = (): readonly PictureRecord[] => liked.getSnapshot().data ?? [];
  let cached = new Map<string, Entry | undefined>();

  const live = createLive((): GalleryState => {
    const { status, fetchStatus, updatedAt, error } = list.getSnapshot();
    const unsent = new Set(favouritesUrl ? outbox.getSnapshot().data?.map(({ key }) => key) : []);
    const likedUrls = new Set(likedNow().map(({ url }) => url));
    const toPicture = ({ url }: PictureRecord): Picture => ({
      url,
      title: nameInUrl(url)
        .replace(/(?<=.)\.[^.]*$/, '')
        .replace(/[-_]+/g, ' '),
      favourite: likedUrls.has(url),
      unsynced: unsent.has(url),
      file: cached.get(url),
      ...cache.activity(url),
    });
    return {
      pictures: listed().map(toPicture),
      favourites: likedNow().map(toPicture),
      refreshing: status === 'loading' || fetchStatus === 'fetching',
      updatedAt,
      error: error?.cause instanceof Refusal ? error.cause.message : error?.message,
      unsynced: favouritesUrl ? unsent.size : undefined,
    };
  });

  const findCached = coalesce(async () => {
    const found: typeof cached = new Map();
    for (const { url } of [...listed(), ...likedNow()]) {
      found.set(url, await cache.peek(url).catch(() => undefined));
    }
    cached = found;
    live.changed();
  });
  const cache = await openPictureCache({ store, prefs, onActivity: live.changed, onStored: findCached });
  for (const watch of [list, liked, outbox]) watch.subscribe(findCached);

  const pull = (force: boolean): Promise<void> => pictures.refresh({ force }).catch(() => {});
  // Offline, the failure says so at once. The samples cost nothing to list, and may be on another port now.
  const firstPull = pull(prefs.get('offline') || !prefs.get('gallery_api'));
  // A pull that is under way used the old settings, so a change needs one of its own.
  const refresh = coalesce(() => firstPull.then(() => pull(true)));
  for (const key of ['gallery_api', 'gallery_count', 'offline'] as const) prefs.watch(key, refresh);

  function requireShown(url: string): void {
    const isShown = [...listed(), ...likedNow()].some((picture) => picture.url === url);
    if (!isShown) throw new Refusal('That picture is no longer in the gallery.');
  }

  return {
    ...live,
    refresh,
    fetch(url) {
      requireShown(url);
      void cache.fetch(url);
    },
    async setFavourite(url, favourite) {
      requireShown(url);
      await (favourite ? favourites.put({ url }) : favourites.delete(url));
    },
    async close() {
      await Promise.all([pictures.close(), favourites.close(), cache.close()]);
    },
  };
}
