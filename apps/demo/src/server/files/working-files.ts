import { readdir, stat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { parseUri } from '@fileferry/paths';
import { ProviderError } from '@fileferry/provider';
import type { FileProvider } from '@fileferry/provider/node';

/** What an unfinished download or Nearby transfer keeps beside its destination. */
function isWorkingFile(name: string): boolean {
  return /^\..+\.part(\.\w+)*$/s.test(name);
}

/** A relative path in which no name would be taken for a working file, and so hidden. */
export function avoidWorkingNames(relative: string): string {
  return relative
    .split('/')
    .map((name) => (isWorkingFile(name) ? `_${name.slice(1)}` : name))
    .join('/');
}

/** The same provider, except that working files can be neither listed nor read, by the page or through a link. */
export function hideWorkingFiles(provider: FileProvider): FileProvider {
  function visible(uri: string): string {
    if (!parseUri(uri).segments.some(isWorkingFile)) return uri;
    throw new ProviderError('NOT_FOUND', `${uri} belongs to an unfinished transfer.`);
  }

  return {
    ...provider,
    query: async (uri, caller) => provider.query(visible(uri), caller),
    openFile: async (uri, mode, caller) => provider.openFile(visible(uri), mode, caller),
    async list(uri, caller) {
      const entries = await provider.list(visible(uri), caller);
      return entries.filter(({ displayName }) => !isWorkingFile(displayName));
    },
  };
}

/** What to send for a path: itself, or for a folder that holds working files, all else that is in it. */
export async function withoutWorkingFiles(path: string): Promise<{ path: string; name: string }[]> {
  const name = basename(path);
  const entries = (await stat(path)).isDirectory() ? await readdir(path, { withFileTypes: true }) : [];
  if (!entries.some((entry) => isWorkingFile(entry.name))) return [{ path, name }];
  // Symlinks stay behind, as they do when a folder is sent whole.
  return entries
    .filter((entry) => (entry.isFile() || entry.isDirectory()) && !isWorkingFile(entry.name))
    .map((entry) => ({ path: join(path, entry.name), name: `${name}/${entry.name}` }));
}
