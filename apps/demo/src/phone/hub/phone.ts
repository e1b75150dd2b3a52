import type { Android } from '@fileferry/android';
import { type Gallery, openGallery } from '../../core/gallery/gallery.ts';
import { type HubSettings, openSettings } from '../../core/settings.ts';
import { openSelfCheck, type SelfCheck } from '../check/self-check.ts';
import { type Downloads, openDownloads } from './downloads.ts';
import { type Files, openFiles } from './files.ts';
import { type Incoming, openIncoming } from './incoming.ts';
import type { Notify } from './notify.ts';
import { createPictureApis, createPictureStore } from './pictures.ts';
import { openStorage, readResource } from './storage.ts';
import { openUploads, type Uploads } from './uploads.ts';

/** All that the app does on a phone. */
export interface Phone {
  android: Android;
  settings: HubSettings;
  files: Files;
  downloads: Downloads;
  uploads: Uploads;
  gallery: Gallery;
  incoming: Incoming;
  check: SelfCheck;
}

/** Puts the packages together on Android. This is the place to start reading. */
export async function openPhone(android: Android, notify: Notify): Promise<Phone> {
  const db = await android.openSqlite('hub.db');
  const settings = await openSettings({
    open: (options) => android.openPreferences(undefined, options),
    readResource: (name) => readResource(android, name),
    // Android's downloader has no speed limit, and a phone shares by intents and not by links.
    without: ['Downloads', 'Sharing'],
  });
  const storage = await openStorage(android);
  const files = await openFiles(android, storage, notify);
  const downloads = await openDownloads({ android, db, storage, files });
  const uploads = await openUploads(android, notify);
  const store = createPictureStore(android, db, storage);
  const gallery = await openGallery({ db, prefs: settings.prefs, store, apis: createPictureApis(android) });
  const incoming = openIncoming({ android, storage, files, notify });
  const check = await openSelfCheck(android);

  // An outcome is delivered once, to one handler, also when the transfer ended while the app was closed.
  android.onTransferEnded((outcome) =>
    outcome.kind === 'download' ? downloads.record(outcome) : uploads.record(outcome),
  );
  return { android, settings, files, downloads, uploads, gallery, incoming, check };
}
