import type { Android, ContentFile, Source } from '@fileferry/android';
import { isScratchName } from '@fileferry/disk';
import { safeFileName, uniqueFileName } from '@fileferry/paths';
import { messageOf, Refusal } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import type { Entry, FilesState } from '../../core/state.ts';
import { typedName } from '../../core/typed-name.ts';
import type { Notify } from './notify.ts';
import { pathOf, type Storage, toEntry } from './storage.ts';

const ASSETS = 'res/assets';

/** What people do with their files. Nothing is ever overwritten: a taken name gets a number. */
export interface Files extends Live<FilesState> {
  /** Tells the page that something in the folders has changed. */
  changed(): void;
  list(folder: string): Promise<Entry[]>;
  /** Finds a free name in a folder, and has `make` put something at that path. */
  add(folder: string, name: string, make: (path: string) => Promise<unknown>): Promise<Entry>;
  /** Copies a stored file or a bundled asset. */
  copy(uri: string, folder: string, name: string): Promise<Entry>;
  createFolder(parent: string, name: string): Promise<Entry>;
  /** Removes a file, or a folder with all that is in it, and ends other apps' access to them. */
  delete(uri: string): Promise<void>;
  takePhoto(folder: string): Promise<void>;
  pickPhotos(folder: string): Promise<void>;
}

async function listAssets(android: Android): Promise<Entry[]> {
  const describe = async (name: string): Promise<Entry> =>
    toEntry(`/android_asset/${name}`, await android.stat({ asset: `${ASSETS}/${name}` }));
  return Promise.all((await android.listAssets(ASSETS)).map(describe));
}

/** Opens the file manager. */
export async function openFiles(android: Android, storage: Storage, notify: Notify): Promise<Files> {
  const assets = await listAssets(android);
  let revision = 0;
  const live = createLive(() => ({ roots: storage.roots, assets, revision: ++revision }));
  /** Paths that are being made, and so are not listed yet. */
  const claimed = new Set<string>();

  async function add(folder: string, name: string, make: (path: string) => Promise<unknown>): Promise<Entry> {
    const dir = pathOf(folder);
    const taken = new Set((await android.list(dir)).map((entry) => entry.name));
    const isTaken = (each: string): boolean => taken.has(each) || claimed.has(`${dir}/${each}`);
    const path = `${dir}/${uniqueFileName(safeFileName(name), isTaken)}`;
    claimed.add(path);
    try {
      // It may have been finished by another call while the folder was being listed.
      if (await android.exists(path)) return await add(folder, name, make);
      await make(path);
      return toEntry(path, await android.stat(path));
    } finally {
      claimed.delete(path);
      live.changed();
    }
  }

  async function keep(folder: string, files: (ContentFile & { path?: string })[]): Promise<void> {
    for (const { uri, path, name = 'photo' } of files) {
      await add(folder, name, (to) => (path ? android.move(path, to) : android.copy(uri, to))).then(
        ({ displayName }) => notify(`Saved ${displayName}.`),
        (error) => notify(`${name} could not be saved. ${messageOf(error)}`, 'alert'),
      );
    }
  }

  // Android often ends an app while the camera or a picker is open. The tag is the folder that the result was
  // to go to, or the file that was to be saved.
  android.onRestoredResult(
    (result) => {
      if (result.request === 'createDocument' && result.tag && result.files[0]) {
        return android.copy(result.tag, result.files[0].uri).then(() => notify('Saved.'));
      }
      const folder = result.tag ?? storage.uriOf('pictures');
      if (result.request === 'capturePhoto') return keep(folder, [result.file]);
      return result.request === 'pickMedia' ? keep(folder, result.files) : undefined;
    },
    { onError: (error) => notify(messageOf(error), 'alert') },
  );

  return {
    ...live,
    add,
    async list(folder) {
      const entries = await android.list(folder);
      return entries
        .filter(({ name = '' }) => !isScratchName(name))
        .map((each) => toEntry(each.location, each));
    },
    copy(uri, folder, name) {
      const asset = assets.find((each) => each.uri === uri);
      const source: Source = asset ? { asset: `${ASSETS}/${asset.displayName}` } : uri;
      return add(folder, typedName(name), (path) => android.copy(source, path));
    },
    createFolder: (parent, name) => add(parent, typedName(name), android.makeFolder),
    async delete(uri) {
      if (storage.roots.some((root) => root.uri === uri))
        throw new Refusal('A top-level folder cannot be deleted.');
      // Otherwise the next file of that name would inherit the grants.
      await android.revoke({ uri: await android.getUriForFile(uri) });
      await android.delete(uri, { recursive: true }).finally(live.changed);
    },
    async takePhoto(folder) {
      const photo = await android.capturePhoto({ tag: folder });
      await keep(folder, photo ? [photo] : []);
    },
    pickPhotos: async (folder) => keep(folder, await android.pickMedia({ limit: Infinity, tag: folder })),
  };
}
