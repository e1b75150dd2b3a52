import { isUtf8 } from 'node:buffer';
import type { BigIntStats } from 'node:fs';
import { lstat, readdir } from 'node:fs/promises';
import { basename, dirname, extname, join, sep } from 'node:path';
import { isScratchName } from '@fileferry/disk';
import { encodeSegment } from '@fileferry/paths';
import mime from 'mime';
import { isOutOfReach, ProviderError } from '../errors.ts';
import { type Caller, type ContentInfo, type FolderEntry, UNKNOWN_TYPE } from '../provider.ts';
import { errnoOf, failFor } from './fs-errors.ts';
import type { Location } from './locate.ts';
import { inPinnedFolder } from './pinning.ts';

/** Android's type for a folder. */
const FOLDER_TYPE = 'vnd.android.document/directory';
const STAT_BATCH = 64;

/** A caller of `list` that wants to know what it missed. */
export interface ListingCaller extends Caller {
  /** Gets the entries that no URI can name, as their names are not UTF-8. */
  unnamed?: FolderEntry[];
}

/** The MIME type that the extension of `path` stands for. */
export function typeOf(path: string): string {
  return mime.getType(extname(`_${basename(path)}`)) ?? UNKNOWN_TYPE;
}

/** The error for whatever is neither a file nor a folder. */
export function notAFile(uri: string, stats: { isDirectory(): boolean }): ProviderError {
  const what = stats.isDirectory() ? 'a folder' : 'a pipe, socket or device';
  return new ProviderError('NOT_A_FILE', `${uri} is ${what}, not a file.`);
}

/** Describes a file or folder. */
export function toInfo(
  { path, uri, displayName }: Omit<Location, 'isRoot'>,
  stats: BigIntStats,
): FolderEntry {
  const modifiedAt = Number(stats.mtimeMs);
  // Windows makes its modes up, and they would open a file to everybody once unzipped.
  const mode = process.platform === 'win32' ? undefined : Number(stats.mode) & 0o777;
  if (stats.isDirectory())
    return { uri, kind: 'folder', displayName, size: 0, type: FOLDER_TYPE, modifiedAt, mode };
  if (!stats.isFile()) throw notAFile(uri, stats);
  // Unlike the modification time, the change time cannot be set back.
  const version = `${stats.ino.toString(16)}-${stats.size.toString(16)}-${stats.ctimeNs.toString(16)}`;
  return {
    uri,
    kind: 'file',
    displayName,
    size: Number(stats.size),
    type: typeOf(path),
    modifiedAt,
    version,
    mode,
  };
}

/** Describes what is at a location, which need not exist. */
export async function describe(location: Location): Promise<ContentInfo> {
  const { path, uri, displayName, isRoot } = location;
  try {
    const stats = isRoot
      ? await lstat(path, { bigint: true })
      : await inPinnedFolder(dirname(path), uri, (dir) => lstat(join(dir, basename(path)), { bigint: true }));
    return toInfo(location, stats);
  } catch (error) {
    if (errnoOf(error) !== 'ENOENT' && errnoOf(error) !== 'ENOTDIR') throw error;
    return { uri, kind: 'missing', displayName, size: 0, type: typeOf(path) };
  }
}

/** Lists a folder. `follow` describes the target of a symlink, and rejects if the caller may not go there. */
export function listFolder(
  folder: Location,
  follow: (uri: string) => Promise<ContentInfo>,
  caller?: ListingCaller,
): Promise<FolderEntry[]> {
  async function entryOf(dir: string, displayName: string): Promise<FolderEntry[]> {
    const [path, uri] = [join(dir, displayName), `${folder.uri}/${encodeSegment(displayName)}`];
    try {
      const stats = await lstat(path, { bigint: true }).catch(failFor(uri));
      if (!stats.isSymbolicLink()) return [toInfo({ path, uri, displayName }, stats)];
      const { kind, ...target } = await follow(uri);
      return kind === 'missing' ? [] : [{ ...target, kind, displayName }];
    } catch (error) {
      if (isOutOfReach(error)) return [];
      throw error;
    }
  }

  async function unnamedEntry(dir: string, name: Buffer): Promise<FolderEntry> {
    const stats = await lstat(Buffer.concat([Buffer.from(dir + sep), name])).catch(() => undefined);
    const displayName = name.toString();
    const uri = `${folder.uri}/${encodeSegment(displayName)}`;
    return { uri, kind: stats?.isDirectory() ? 'folder' : 'file', displayName, size: 0, type: UNKNOWN_TYPE };
  }

  return inPinnedFolder(folder.path, folder.uri, async (dir) => {
    const names: string[] = [];
    for (const bytes of await readdir(dir, 'buffer')) {
      const displayName = bytes.toString();
      if (isScratchName(displayName)) continue;
      if (isUtf8(bytes)) names.push(displayName);
      else if (caller?.unnamed) caller.unnamed.push(await unnamedEntry(dir, bytes));
    }
    names.sort();
    const entries: FolderEntry[] = [];
    // In batches, so that a huge folder does not queue ahead of every running transfer.
    for (let start = 0; start < names.length; start += STAT_BATCH) {
      const batch = names.slice(start, start + STAT_BATCH);
      entries.push(...(await Promise.all(batch.map((name) => entryOf(dir, name)))).flat());
    }
    return entries;
  });
}
