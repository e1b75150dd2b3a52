import type { BigIntStats } from 'node:fs';
import { lstat } from 'node:fs/promises';
import { basename, dirname, extname, join } from 'node:path';
import mime from 'mime';
import { ProviderError } from '../errors.ts';
import { type ContentInfo, type FolderEntry, UNKNOWN_TYPE } from '../provider.ts';
import { errnoOf } from './fs-errors.ts';
import type { Location } from './locate.ts';
import { inPinnedFolder } from './pinning.ts';

/** Android's type for a folder. */
const FOLDER_TYPE = 'vnd.android.document/directory';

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
