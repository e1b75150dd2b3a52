import type { Android, FileStat } from '@fileferry/android';
import { decodePath, encodePath, resolveProviderPaths } from '@fileferry/paths';
import { parseProviderPaths } from '@fileferry/paths/xml';
import type { Entry, Root } from '../../core/state.ts';

const SCHEME = 'file://';

/** The app's folders, which are the roots of `res/xml/file_paths.xml`. */
export interface Storage {
  /** The roots that people browse. The cache is left out. */
  roots: Root[];
  /** The URI of the root with this name. */
  uriOf(root: 'downloads' | 'inbox' | 'pictures'): string;
  /** What is at a path, if anything. */
  entryAt(path: string): Promise<Entry | undefined>;
}

/** The page knows a file by a `file:` URI, which every call of the bridge takes. */
function toUri(path: string): string {
  return SCHEME + encodePath(path);
}

/** The path that such a URI names. */
export function pathOf(uri: string): string {
  return decodePath(uri.slice(SCHEME.length));
}

/** What Android says of a path, as the shared screens want it. */
export function toEntry(path: string, { kind, name = '', size = 0, type, modified }: FileStat): Entry {
  const known = { kind, displayName: name, size, modifiedAt: modified, version: `${size}-${modified}` };
  return { ...known, uri: toUri(path), type: type ?? 'application/octet-stream' };
}

/** Reads one of the resources that the desktop has too, such as `xml/preferences.xml`. */
export function readResource(android: Android, name: string): Promise<Uint8Array> {
  return android.readBytes({ asset: `res/${name}` });
}

/** Creates the folders. */
export async function openStorage(android: Android): Promise<Storage> {
  const paths = parseProviderPaths(await readResource(android, 'xml/file_paths.xml'));
  const roots = resolveProviderPaths(paths, await android.getFolders())
    .filter(({ name }) => name !== 'gallery')
    .map(({ name, dir }) => ({ name, dir: dir.replace(/\/$/, '') }));
  for (const { dir } of roots) await android.makeFolder(dir);
  return {
    roots: roots.map(({ dir }) => ({ uri: toUri(dir), label: dir.slice(dir.lastIndexOf('/') + 1) })),
    uriOf: (root) => toUri(roots.find(({ name }) => name === root)?.dir ?? ''),
    entryAt: async (path) =>
      (await android.exists(path)) ? toEntry(path, await android.stat(path)) : undefined,
  };
}
