import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { isScratchName } from '@fileferry/disk';
import { pathFromBytes, pathToBytes } from '@fileferry/paths/node';
import { isOutOfReach } from '../errors.ts';
import type { ContentInfo, FolderEntry } from '../provider.ts';
import { inByteFolder } from './byte-files.ts';
import { type ByteCaller, encodeBytePath, hasBytes } from './byte-uris.ts';
import { toInfo } from './describe.ts';
import { failFor } from './fs-errors.ts';
import type { Location } from './locate.ts';
import { inPinnedFolder } from './pinning.ts';

const STAT_BATCH = 64;

/** Lists a folder. `follow` describes the target of a symlink, and rejects if the caller may not go there. */
export function listFolder(
  folder: Location,
  follow: (uri: string) => Promise<ContentInfo>,
  caller?: ByteCaller,
): Promise<FolderEntry[]> {
  async function entryOf(dir: string, displayName: string): Promise<FolderEntry[]> {
    const [path, uri] = [join(dir, displayName), `${folder.uri}/${encodeBytePath(displayName)}`];
    try {
      const stats = await lstat(hasBytes(path) ? pathToBytes(path) : path, { bigint: true }).catch(
        failFor(uri),
      );
      if (!stats.isSymbolicLink()) return [toInfo({ path, uri, displayName }, stats)];
      const { kind, ...target } = await follow(uri);
      return kind === 'missing' ? [] : [{ ...target, kind, displayName }];
    } catch (error) {
      if (isOutOfReach(error)) return [];
      throw error;
    }
  }

  return (hasBytes(folder.path) ? inByteFolder : inPinnedFolder)(folder.path, folder.uri, async (dir) => {
    const names = (await readdir(hasBytes(dir) ? pathToBytes(dir) : dir, 'buffer'))
      .map(pathFromBytes)
      .filter((name) => !isScratchName(name) && (caller?.takesBytes || !hasBytes(name)))
      .sort();
    const entries: FolderEntry[] = [];
    // In batches, so that a huge folder does not queue ahead of every running transfer.
    for (let start = 0; start < names.length; start += STAT_BATCH) {
      const batch = names.slice(start, start + STAT_BATCH);
      entries.push(...(await Promise.all(batch.map((name) => entryOf(dir, name)))).flat());
    }
    return entries;
  });
}
