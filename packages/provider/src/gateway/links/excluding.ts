import type { ExcludeRules } from '@fileferry/paths/exclude';
import { isOutOfReach, ProviderError } from '../../errors.ts';
import { decodeBytePath, hasBytes } from '../../files/byte-uris.ts';
import type { FileProvider } from '../../files/file-provider.ts';
import type { Caller, ContentInfo, ContentProvider, FolderEntry } from '../../provider.ts';
import { resolveContentUri } from '../../registry.ts';
import { readIgnoreFile } from './ignore-files.ts';
import type { LinkGrant } from './link-grant.ts';

/** With `gitignore`, no visitor can write to these. */
const GUARDED_NAME = /(^|\/)(\.gitignore$|\.git(\/|$))/i;

/**
 * `provider` for one request, without what `rules` leave out of a link's folder. Both the name that is
 * asked for and the one that it leads to are judged, so a symlink is no way around.
 */
export async function excluding(
  provider: ContentProvider,
  { link, rules, caller }: { link: LinkGrant; rules: ExcludeRules; caller: Caller },
): Promise<ContentProvider> {
  const top = link.uri;
  const { createExclusion } = await import('@fileferry/paths/exclude');
  const realPath = rules.gitignore
    ? await (provider as Partial<FileProvider>).getFileForUri?.(top)
    : undefined;

  /** An ignore file that is there but cannot be read or trusted fails the request: serving without it would leak. */
  async function read(path: string): Promise<Uint8Array> {
    const { bytes, realName } = await readIgnoreFile({ provider, top, realPath }, path, caller);
    if (link.access !== 'read-write' || realName === undefined || GUARDED_NAME.test(realName)) return bytes;
    const isLeftOutAnyway = createExclusion(
      { hidden: rules.hidden, patterns: rules.patterns },
      () => undefined,
    );
    if (await isLeftOutAnyway(realName, 'file')) return bytes;
    throw new ProviderError(
      'INVALID_ARGUMENT',
      `The ignore file ${path} leads to ${realName}, which visitors could replace to lift its rules. Exclude that file too.`,
    );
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
