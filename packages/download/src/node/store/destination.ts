import { lstatSync, readdirSync, statSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { followLinks, moveIntoPlace, scratchPath, syncFolder } from '@fileferry/disk/node';
import { safeFileName } from '@fileferry/paths';
import { moveToUniqueName } from '@fileferry/paths/node';
import { DownloadError } from '../../errors.ts';
import { invalidArgument } from '../arguments.ts';
import { digestOf } from '../digest.ts';
import type { FileDestination } from '../options.ts';
import type { Settings } from '../settings.ts';
import { nameInUrl } from '../url.ts';

/** Leaves room in a 255-byte name for the suffixes of the working files. */
const MAX_STEM_BYTES = 150;
const FALLBACK_NAME = 'download';

/** A place on disk that a finished download is moved to. */
export interface Destination {
  /** The path that the caller gave, made absolute. */
  readonly label: string;
  /** Whether that is a folder, in which the download gets a name. */
  readonly isFolder: boolean;
  /** The partial file. It is on the same file system, and the same call always finds the same one. */
  readonly partPath: string;
  /** Where the first release kept it, if that differs. */
  readonly releasedPartPath?: string;
  /** Where a download of this name goes if nothing is in its way. */
  placeFor(suggestedName: string): string;
  /** Moves a finished file or folder into place in one step, and returns its path. */
  publish(source: string, suggestedName: string): Promise<string>;
}

/** The error for a destination that another download has locked. */
export function destinationBusy({ label }: Destination): DownloadError {
  const message = `Another download is already saving this file to ${label}. Wait for it, or choose another place.`;
  return new DownloadError('DESTINATION_BUSY', message);
}

function namedPartPath(folder: string, name: string, identity: string): string {
  const stem = safeFileName(name, { fallback: FALLBACK_NAME, maxBytes: MAX_STEM_BYTES, allowHidden: true });
  // Hidden, so that whatever lists, shares or watches the folder does not take it for a file.
  return join(folder, `.${stem}.${digestOf(identity).slice(0, 8)}.part`);
}

/** Throws unless a download that comes to this kind of thing may replace what is at `path`. */
export function checkReplaceable(path: string, becomes: 'file' | 'folder' | 'either'): void {
  const existing = statSync(path, { throwIfNoEntry: false });
  if (!existing || (existing.isFile() && becomes !== 'folder')) return;
  if (existing.isFile()) {
    throw invalidArgument(
      `${path} is a file, and the archive unpacks to a folder. Name a new or empty folder.`,
    );
  }
  if (!existing.isDirectory())
    throw invalidArgument(`${path} is not a regular file. Download into a stream instead.`);
  if (becomes === 'file') {
    throw invalidArgument(
      `${path} is a folder. Name a file in it, or give it as the folder to download into.`,
    );
  }
  if (readdirSync(path).length === 0) return;
  throw invalidArgument(
    `${path} holds files that this download would replace. Name a new or empty folder, or give it as the folder to download into.`,
  );
}

/** Replaces a file, or a folder with all that is in it. */
export async function replaceWhole(source: string, target: string): Promise<void> {
  if (lstatSync(target).isFile() && lstatSync(source).isFile()) return moveIntoPlace(source, target);
  const old = `${scratchPath(dirname(target))}.old`;
  await moveIntoPlace(target, old, { durable: false });
  try {
    await moveIntoPlace(source, target);
  } catch (error) {
    await moveIntoPlace(old, target);
    throw error;
  }
  await rm(old, { recursive: true, force: true }).catch(() => {});
}

function fixedPath(to: string, { unpack, extract }: Settings): Destination {
  const path = resolve(to);
  if (/[\\/]$/.test(to) && !unpack && !extract) {
    throw invalidArgument(
      `${to} names a folder. Name a file in it, or give it as the folder to download into.`,
    );
  }
  // A link stays a link, and the file that it leads to is replaced.
  const target = followLinks(path);
  return {
    label: path,
    isFolder: false,
    partPath: namedPartPath(dirname(target), basename(target), basename(target).toLowerCase()),
    placeFor: () => target,
    async publish(source) {
      if (unpack || extract) checkReplaceable(path, lstatSync(source).isDirectory() ? 'folder' : 'file');
      await moveIntoPlace(source, target, { durable: false });
      // A failed download leaves the old file, and that is gone now, so this is no reason to fail.
      await syncFolder(dirname(target)).catch(() => {});
      return path;
    },
  };
}

function newNameIn(dir: string, { url, identity }: Settings): Destination {
  const folder = resolve(dir);
  const safeName = (suggested: string): string =>
    safeFileName(suggested, { fallback: nameInUrl(url) || FALLBACK_NAME });
  return {
    label: folder,
    isFolder: true,
    // Nothing of the URL is in this name, as its last segment may be a token.
    partPath: scratchPath(folder, identity),
    releasedPartPath: namedPartPath(folder, nameInUrl(url), identity),
    placeFor: (suggestedName) => join(folder, safeName(suggestedName)),
    publish: (source, suggestedName) => moveToUniqueName(source, folder, safeName(suggestedName)),
  };
}

/** Works out where a download and its working files go, and changes nothing. */
export function findDestination({ to, dir }: FileDestination, settings: Settings): Destination {
  return to === undefined ? newNameIn(dir, settings) : fixedPath(to, settings);
}
