import { join, parse, sep } from 'node:path';
import type { ExcludeRules } from '@fileferry/paths/exclude';
import { hasCode, isOutOfReach, ProviderError } from '../../errors.ts';
import { type ByteCaller, decodeBytePath, encodeBytePath, hasBytes } from '../../files/byte-uris.ts';
import { createFileProvider, type FileProvider } from '../../files/file-provider.ts';
import type { Caller, ContentInfo, ContentProvider, FolderEntry } from '../../provider.ts';
import { readExactly } from '../../reading.ts';
import { resolveContentUri } from '../../registry.ts';

const MAX_IGNORE_FILE_BYTES = 1024 * 1024;

/** An ignore file that is there but cannot be read fails the request: serving without it would leak. */
async function readIgnoreFile(
  provider: ContentProvider,
  uri: string,
  caller: ByteCaller,
): Promise<Uint8Array> {
  const file = await provider.openFile(uri, 'r', caller);
  try {
    if (file.info.size > MAX_IGNORE_FILE_BYTES) {
      throw new ProviderError('TOO_LARGE', `${uri} is over ${MAX_IGNORE_FILE_BYTES} bytes. Shorten it.`);
    }
    const bytes = new Uint8Array(file.info.size);
    await readExactly(file, bytes, 0);
    return bytes;
  } finally {
    await file.close();
  }
}

/** Reads an ignore file that lies outside a link's folder, where neither the link nor its provider need reach. */
function readOutside(realPath: string, path: string): Promise<Uint8Array> {
  const { root } = parse(realPath);
  const disk = createFileProvider({ authority: 'disk', roots: [{ name: 'root', dir: root }] });
  const below = join(realPath, path).slice(root.length).split(sep).join('/');
  const gateway = { who: 'gateway', mayReach: async () => true, takesBytes: hasBytes(below) };
  return readIgnoreFile(disk, `content://disk/root/${encodeBytePath(below)}`, gateway);
}

/**
 * `provider` for one request, without what `rules` leave out of the folder `top`. Both the name that is
 * asked for and the one that it leads to are judged, so a symlink is no way around.
 */
export async function excluding(
  provider: ContentProvider,
  { top, rules, caller }: { top: string; rules: ExcludeRules; caller: Caller },
): Promise<ContentProvider> {
  const { createExclusion } = await import('@fileferry/paths/exclude');
  const realPath = rules.gitignore
    ? await (provider as Partial<FileProvider>).getFileForUri?.(top)
    : undefined;

  async function read(path: string): Promise<Uint8Array> {
    if (realPath !== undefined && path.startsWith('../')) return readOutside(realPath, path);
    const asker = { ...caller, takesBytes: hasBytes(path) };
    return readIgnoreFile(provider, `${top}/${encodeBytePath(path)}`, asker).catch((error) => {
      // A symlink leads out, as one at `.git` or `info/exclude` does with some repository and dotfile managers.
      if (realPath === undefined || !hasCode(error, 'DENIED', 'OUTSIDE_ROOT')) throw error;
      return readOutside(realPath, path);
    });
  }

  const isExcluded = createExclusion(
    rules,
    (path) => read(path).catch((error) => (isOutOfReach(error) ? undefined : Promise.reject(error))),
    realPath,
  );
  const below = (uri: string): string => decodeBytePath(uri.slice(top.length + 1));
  // Resolving would lose the bytes. Only a file provider makes URIs with them, and those are resolved.
  const pathOf = (uri: string): string => (hasBytes(below(uri)) ? below(uri) : below(resolveContentUri(uri)));

  async function isLeftOut(path: string, { uri, kind }: Pick<ContentInfo, 'uri' | 'kind'>): Promise<boolean> {
    // FAT disks open a name whatever dots are added to its end.
    const trimmed = path.split('/').map((name) => name.replace(/(?<!\.)\.+$/, ''));
    for (const spelling of new Set([path, pathOf(uri), trimmed.join('/')])) {
      if (await isExcluded(spelling, kind === 'folder' ? kind : 'file')) return true;
    }
    return false;
  }

  async function assertShown(uri: string, info: Pick<ContentInfo, 'uri' | 'kind'>): Promise<void> {
    if (await isLeftOut(pathOf(uri), info)) throw new ProviderError('NOT_FOUND', `${uri} is excluded.`);
  }

  return {
    authority: provider.authority,
    public: provider.public,
    replace: provider.replace?.bind(provider),
    async query(uri) {
      const info = await provider.query(uri, caller);
      await assertShown(uri, info);
      return info;
    },
    async openFile(uri, mode, asker = caller) {
      await assertShown(uri, { uri, kind: 'file' });
      const file = await provider.openFile(uri, mode, asker);
      await assertShown(uri, file.info).catch(async (error) => {
        await file.close();
        throw error;
      });
      return file;
    },
    list:
      provider.list &&
      (async (uri, asker = caller) => {
        const shown: FolderEntry[] = [];
        for (const entry of (await provider.list?.(uri, asker)) ?? []) {
          if (!(await isLeftOut(`${pathOf(uri)}/${entry.displayName}`.replace(/^\//, ''), entry)))
            shown.push(entry);
        }
        return shown;
      }),
  };
}
