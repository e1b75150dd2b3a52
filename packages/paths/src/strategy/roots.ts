import { guessAndroidFolders, type StorageFolders } from '../folders/android.ts';
import { pathWithin } from './path-rules.ts';

/** A folder, and the name that stands for it in URIs. */
export interface PathRoot {
  name: string;
  dir: string;
}

/** The seven tags of a `<paths>` file. */
export type ProviderPathTag =
  | 'root-path'
  | 'files-path'
  | 'cache-path'
  | 'external-path'
  | 'external-files-path'
  | 'external-cache-path'
  | 'external-media-path';

/** One line of a `<paths>` file. */
export interface ProviderPath {
  tag: ProviderPathTag;
  name: string;
  /** Relative to the tag's folder. Empty, `.` and `/` all mean that folder itself. */
  path: string;
}

/** The storage folder behind each tag; `root-path` has none, as it starts at `/`. */
export const FOLDER_OF_TAG: Readonly<Record<ProviderPathTag, keyof StorageFolders | undefined>> = {
  'root-path': undefined,
  'files-path': 'files',
  'cache-path': 'cache',
  'external-path': 'external',
  'external-files-path': 'externalFiles',
  'external-cache-path': 'externalCache',
  'external-media-path': 'externalMedia',
};

function baseOf(tag: ProviderPathTag, folders: Partial<StorageFolders>): string | undefined {
  const key = FOLDER_OF_TAG[tag];
  return key === undefined ? '/' : folders[key];
}

/** Turns the lines of a `<paths>` file into roots. As on Android, a tag whose folder is absent is skipped. */
export function resolveProviderPaths(paths: readonly ProviderPath[], folders: StorageFolders): PathRoot[] {
  return paths.flatMap(({ tag, name, path }) => {
    const base = baseOf(tag, folders);
    if (base === undefined) return [];
    const relative = path.replace(/^\/+/, '');
    if (relative === '' || relative === '.') return [{ name, dir: base }];
    return [{ name, dir: base.endsWith('/') ? base + relative : `${base}/${relative}` }];
  });
}

/**
 * The XML line that exposes the folder of `file` and nothing above it, under a name that none of `roots` has.
 * Without `folders`, they are read from the shape of the path.
 */
export function suggestProviderPath(
  file: string,
  options: { folders?: StorageFolders; roots?: readonly PathRoot[] } = {},
): string {
  const { folders = guessAndroidFolders(file), roots = [] } = options;
  const windows = !file.startsWith('/');
  let best = { tag: 'root-path', relative: windows ? file.replace(/\\/g, '/') : file.slice(1) };
  for (const tag of Object.keys(FOLDER_OF_TAG) as ProviderPathTag[]) {
    const base = baseOf(tag, folders);
    const relative = base === undefined ? undefined : pathWithin(base, file, windows);
    if (relative !== undefined && relative.length < best.relative.length) best = { tag, relative };
  }
  // No tag stands for the rest of an app's data, and a root-path would fix the application id and the user.
  const appData = /^(\/data\/.+)\/files$/.exec(folders.files ?? '')?.[1];
  const inAppData = best.tag === 'root-path' && appData ? pathWithin(appData, file, false) : undefined;
  if (inAppData?.includes('/')) best = { tag: 'files-path', relative: `../${inAppData}` };

  const parents = best.relative.split('/').slice(0, -1);
  const stem = parents[parents.length - 1] ?? best.tag.replace(/-path$/, '');
  let name = stem;
  for (let number = 2; roots.some((root) => root.name === name); number++) name = `${stem}-${number}`;
  const path = parents.length === 0 ? '.' : `${parents.join('/')}/`;
  return `<${best.tag} name="${escapeAttribute(name)}" path="${escapeAttribute(path)}" />`;
}

function escapeAttribute(value: string): string {
  return value.replace(/[&<>"\p{Cc}]/gu, (character) => `&#${character.charCodeAt(0)};`);
}
