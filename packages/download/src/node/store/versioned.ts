import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { DownloadError } from '../../errors.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { decodeText } from './files.ts';

/** Whether a stored value can be a position in a file. */
export function isOffset(value: unknown): boolean {
  return Number.isSafeInteger(value) && Number(value) >= 0;
}

/** Whether a stored value has all that a `RemoteFile` must. */
export function isRemoteFile(file: Partial<RemoteFile> | undefined): boolean {
  const isText = (text: unknown): boolean => typeof text === 'string';
  return (
    [file?.name, file?.location].every(isText) &&
    [file?.etag, file?.modified, file?.validator, file?.contentType].every((text) => isText(text ?? '')) &&
    isOffset(file?.size ?? 0) &&
    Array.isArray(file?.encodings) &&
    file.encodings.every(isText)
  );
}

/** What may be written down of a file. A name from a URL may be a token, and the next reply gives it again. */
export function storable({ isNamedByUrl, ...file }: RemoteFile): RemoteFile {
  return isNamedByUrl ? { ...file, name: '' } : file;
}

/** Reads a JSON file of ours. Undefined means that there is none, and a newer version is thrown. */
export async function readVersioned<Content>(
  path: string,
  version: number,
  isWhole: (stored: Partial<Content>) => stored is Content & Partial<Content>,
): Promise<Content | 'damaged' | undefined> {
  if (!existsSync(path)) return undefined;
  const bytes = await readFile(path);
  let stored: (Partial<Content> & { version?: number }) | undefined;
  try {
    stored = JSON.parse(decodeText(bytes) ?? '') ?? undefined;
  } catch {
    return 'damaged';
  }
  if (Number(stored?.version) > version) {
    throw new DownloadError(
      'NEWER_FORMAT',
      `${path} was written by a newer fileferry (format ${stored?.version}). Upgrade, or delete it to start again.`,
    );
  }
  return stored?.version === version && isWhole(stored) ? stored : 'damaged';
}
