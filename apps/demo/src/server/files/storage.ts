import { mkdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { resolveUri } from '@fileferry/grants';
import { resolveProviderPaths } from '@fileferry/paths';
import { createRealPathStrategy } from '@fileferry/paths/node';
import { parseProviderPaths } from '@fileferry/paths/xml';
import { createFileProvider, type FileProvider } from '@fileferry/provider/node';
import { Refusal } from '../../shared/errors.ts';
import type { Entry, Root } from '../../shared/state.ts';
import { readResource } from '../locations.ts';

/** The hub's folders, which are the roots of `res/xml/file_paths.xml`. */
export interface Storage {
  provider: FileProvider;
  /** The roots that people browse. The cache is left out. */
  roots: Root[];
  /** The folder of the root with this name. */
  dirOf(root: 'downloads' | 'inbox' | 'gallery'): string;
  /** The real path of a URI. Throws if it leads out of its root. */
  pathOf(uri: string): string;
  /** What is at a path, if anything. */
  entryAt(path: string): Promise<Entry | undefined>;
}

const AUTHORITY = 'fileferry.hub';

/** Creates the folders under `home`, and the provider that hides them behind content URIs. */
export async function openStorage(home: string): Promise<Storage> {
  const folders = { files: join(home, 'files'), cache: join(home, 'cache') };
  const roots = resolveProviderPaths(parseProviderPaths(await readResource('xml/file_paths.xml')), folders);
  for (const { dir } of roots) await mkdir(dir, { recursive: true });
  const provider = createFileProvider({ authority: AUTHORITY, roots });
  const strategy = createRealPathStrategy({ authority: AUTHORITY, roots });
  const rootUri = (name: string): string => `content://${AUTHORITY}/${name}`;

  function pathOf(given: string): string {
    const uri = resolveUri(given);
    if (!uri.startsWith(rootUri(''))) throw new Refusal(`${uri} is not in one of your folders.`);
    // As on Android, a path strategy knows only what is below a root.
    return roots.find(({ name }) => rootUri(name) === uri)?.dir ?? strategy.getFileForUri(uri);
  }

  return {
    provider,
    pathOf,
    roots: roots
      .filter(({ name }) => name !== 'gallery')
      .map(({ name, dir }) => ({ uri: rootUri(name), label: basename(dir) })),
    dirOf: (root) => pathOf(rootUri(root)),
    async entryAt(path) {
      const { kind, ...info } = await provider.query(provider.getUriForFile(path));
      return kind === 'missing' ? undefined : { ...info, kind };
    },
  };
}
