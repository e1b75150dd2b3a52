import { rm } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { makeFolder, saveFile, scratchPath } from '@fileferry/disk/node';
import { type Grants, resolveUri } from '@fileferry/grants';
import { decodePath, safeFileName, safeRelativePath } from '@fileferry/paths';
import { claimUniqueName, moveToUniqueName } from '@fileferry/paths/node';
import { readChunks } from '@fileferry/provider';
import { createPublicFileProvider } from '@fileferry/provider/node';
import { Refusal } from '../../core/errors.ts';
import { createLive, type Live } from '../../core/live.ts';
import type { Entry, FilesState } from '../../core/state.ts';
import { typedName } from '../../core/typed-name.ts';
import { ASSETS_FOLDER } from '../locations.ts';
import type { Storage } from './storage.ts';
import { avoidWorkingNames } from './working-files.ts';

/** What people do with their files. Nothing is ever overwritten: a taken name gets a number. */
export interface Files extends Live<FilesState> {
  /** Tells the page that something in the folders has changed. */
  changed(): void;
  list(folder: string): Promise<Entry[]>;
  /** Stores new content. `name` may be a relative path, as for a file in a dropped folder. */
  add(folder: string, name: string, content: AsyncIterable<Uint8Array>): Promise<Entry>;
  /** Copies a stored file or a bundled asset. */
  copy(uri: string, folder: string, name: string): Promise<Entry>;
  createFolder(parent: string, name: string): Promise<void>;
  /** Removes a file, or a folder with all that is in it, and ends the links to them. */
  delete(uri: string): Promise<void>;
}

/** Opens the file manager. Drafts that a killed process left in `home` are removed. */
export async function openFiles(home: string, storage: Storage, grants: Grants): Promise<Files> {
  const { provider } = storage;
  const drafts = join(home, 'cache/drafts');
  await rm(drafts, { recursive: true, force: true });
  await makeFolder(drafts);
  const bundled = createPublicFileProvider({
    authority: 'fileferry.bundled',
    roots: [{ name: 'assets', dir: ASSETS_FOLDER }],
  });
  const assets = await bundled.list(bundled.getUriForFile(ASSETS_FOLDER));
  const isRoot = (uri: string): boolean => storage.roots.some((root) => root.uri === uri);
  let revision = 0;
  const live = createLive(() => ({ roots: storage.roots, assets, revision: ++revision }));

  async function add(folder: string, name: string, content: AsyncIterable<Uint8Array>): Promise<Entry> {
    const relative = avoidWorkingNames(safeRelativePath(name));
    // Through a URI and back, so that a symlink on the way cannot lead out of the roots.
    const wanted = join(await provider.getFileForUri(folder), dirname(relative));
    const dir = await provider.getFileForUri(provider.getUriForFile(wanted));
    const draft = scratchPath(drafts);
    try {
      await saveFile(draft, content);
      await makeFolder(dir);
      const path = await moveToUniqueName(draft, dir, safeFileName(relative, { allowHidden: true }));
      const entry = await storage.entryAt(path);
      if (!entry) throw new Refusal(`${name} was removed as soon as it was saved.`);
      return entry;
    } finally {
      await rm(draft, { force: true });
      live.changed();
    }
  }

  return {
    ...live,
    add,
    async list(folder) {
      // Another program may have removed it, and the page has no way to make one.
      if (isRoot(folder)) await makeFolder(await provider.getFileForUri(folder));
      return provider.list(folder);
    },
    async copy(uri, folder, name) {
      const source = assets.some((asset) => asset.uri === uri) ? bundled : provider;
      const file = await source.openFile(uri, 'r');
      return add(folder, typedName(name), readChunks(file)).finally(() => file.close());
    },
    async createFolder(parent, name) {
      await claimUniqueName(await provider.getFileForUri(parent), typedName(name), { kind: 'folder' });
      live.changed();
    },
    async delete(given) {
      const uri = resolveUri(given);
      if (isRoot(uri)) throw new Refusal('A top-level folder cannot be deleted.');
      // Refuses what lies outside the roots.
      await provider.getFileForUri(uri);
      // By way of its folder, so that a symlink goes and what it points at stays.
      const cut = uri.lastIndexOf('/');
      const path = join(await provider.getFileForUri(uri.slice(0, cut)), decodePath(uri.slice(cut + 1)));
      // Otherwise the next file of that name would inherit the links.
      await grants.revoke({ uri });
      await rm(path, { recursive: true, force: true }).finally(live.changed);
    },
  };
}
