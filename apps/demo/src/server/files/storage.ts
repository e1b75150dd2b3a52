import { basename, join } from 'node:path';
import { makeFolder } from '@fileferry/disk/node';
import { resolveProviderPaths } from '@fileferry/paths';
import { parseProviderPaths } from '@fileferry/paths/xml';
import { createFileProvider, type FileProvider } from '@fileferry/provider/node';
import type { Entry, Root } from '../../core/state.ts';
import { readResource } from '../locations.ts';

/** The hub's folders, which are the roots of `res/xml/file_paths.xml`. */
export interface Storage {
  provider: FileProvider;
  /** The roots that people browse. The cache is left out. */
  roots: Root[];
  /** The folder of the root with this name. */
  dirOf(root: 'downloads' | 'inbox' | 'gallery'): Promise<string>;
  /** What is at a path, if anything. */
  entryAt(path: string): Promise<Entry | undefined>;
}

const AUTHORITY = 'fileferry.hub';

/** Creates the folders under `home`, and the provider that hides them behind content URIs. */
export async function openStorage(home: string): Promise<Storage> {
  const folders = { files: join(home, 'files'), cache: join(home, 'cache') };
  const roots = resolveProviderPaths(parseProviderPaths(await readResource('xml/file_paths.xml')), folders);
  for (const { dir } of roots) await makeFolder(dir);
  const provider = createFileProvider({ authority: AUTHORITY, roots });

  return {
    provider,
    roots: roots
      .filter(({ name }) => name !== 'gallery')
      .map(({ dir }) => ({ uri: provider.getUriForFile(dir), label: basename(dir) })),
    dirOf: (root) => provider.getFileForUri(`content://${AUTHORITY}/${root}`),
    async entryAt(path) {
      const { kind, ...info } = await provider.query(provider.getUriForFile(path));
      return kind === 'missing' ? undefined : { ...info, kind };
    },
  };
}
