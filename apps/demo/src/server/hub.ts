import { join } from 'node:path';
import { createGrants } from '@fileferry/grants';
import { openSqliteStore } from '@fileferry/grants/sqlite';
import { openPreferences } from '@fileferry/preferences/node';
import { type Gallery, openGallery } from '../core/gallery/gallery.ts';
import { type HubSettings, openSettings } from '../core/settings.ts';
import { openDatabase } from './database.ts';
import { type Downloads, openDownloads } from './downloads/downloads.ts';
import { openQueue } from './downloads/queue.ts';
import { createSpeedLimit } from './downloads/speed-limit.ts';
import { type Files, openFiles } from './files/files.ts';
import { openStorage, type Storage } from './files/storage.ts';
import { readResource } from './locations.ts';
import { type NearbyService, openNearby } from './nearby/nearby.ts';
import { createOpenWith, type OpenWith } from './open-with/open-with.ts';
import { createPictureStore } from './picture-store.ts';
import { type SampleOrigin, startSampleOrigin } from './samples/origin.ts';
import { openSharing, type Sharing } from './sharing/sharing.ts';

/** All that the app does, apart from talking to its page. */
export interface Hub {
  settings: HubSettings;
  storage: Storage;
  files: Files;
  openWith: OpenWith;
  samples: SampleOrigin;
  downloads: Downloads;
  gallery: Gallery;
  sharing: Sharing;
  nearby: NearbyService;
  close(): Promise<void>;
}

/** Puts the packages together over the state in `home`. This is the place to start reading. */
export async function openHub(home: string): Promise<Hub> {
  const db = await openDatabase(home);
  const settings = await openSettings({
    open: (options) => openPreferences(join(home, 'settings.xml'), options),
    readResource,
  });
  const { prefs } = settings;
  const rateLimit = createSpeedLimit(prefs);
  // Its lock turns a second hub away, before that one can clear drafts or take other ports.
  const queue = await openQueue(home, rateLimit);

  const samples = await startSampleOrigin(db);
  const grants = createGrants({ store: await openSqliteStore(db) });
  const storage = await openStorage(home);
  const files = await openFiles(home, storage, grants);
  const openWith = createOpenWith(storage.provider, grants);
  const downloads = await openDownloads(queue, storage, files);
  const gallery = await openGallery({
    db,
    prefs,
    store: createPictureStore(db, storage, rateLimit),
    apis: { samples: `${samples.url}/api/pictures?count={count}`, fetch },
    favouritesUrl: `${samples.url}/api/favourites`,
  });
  const sharing = await openSharing({ db, grants, storage, prefs, onUpload: files.changed });
  const nearby = openNearby({ home, storage, prefs, onReceived: files.changed });

  async function close(): Promise<void> {
    await Promise.all([queue.close(), gallery.close(), sharing.close(), nearby.close()]);
    await Promise.all([samples.close(), grants.close(), prefs.close()]);
    await db.close();
  }

  return { settings, storage, files, openWith, samples, downloads, gallery, sharing, nearby, close };
}
