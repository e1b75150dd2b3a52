import { type Stats, statSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { followLinks, moveIntoPlace, syncFolder } from '@fileferry/disk/node';
import { safeFileName } from '@fileferry/paths';
import { moveToUniqueName } from '@fileferry/paths/node';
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
  /** How to name it in messages. */
  readonly label: string;
  /** The partial file. It is on the same file system, and the same call always finds the same one. */
  readonly partPath: string;
  /** Moves a finished file or folder into place in one step, and returns its path. */
  publish(source: string, suggestedName: string): Promise<string>;
}

function partPathFor(folder: string, name: string, identity: string): string {
  const stem = safeFileName(name, { fallback: FALLBACK_NAME, maxBytes: MAX_STEM_BYTES, allowHidden: true });
  // Hidden, so that whatever lists, shares or watches the folder does not take it for a file.
  return join(folder, `.${stem}.${digestOf(identity).slice(0, 8)}.part`);
}

async function checkReplaceable(path: string, existing: Stats, unpack: boolean): Promise<void> {
  if (existing.isFile()) return;
  if (!existing.isDirectory())
    throw invalidArgument(`${path} is not a regular file. Download into a stream instead.`);
  if (unpack && (await readdir(path)).length === 0) return;
  throw invalidArgument(`${path} is a folder. Name a file in it, or give it as the folder to download into.`);
}

async function fixedPath(to: string, { unpack }: Settings): Promise<Destination> {
  const path = resolve(to);
  if (/[\\/]$/.test(to) && !unpack) {
    throw invalidArgument(
      `${to} names a folder. Name a file in it, or give it as the folder to download into.`,
    );
  }
  const existing = statSync(path, { throwIfNoEntry: false });
  if (existing) await checkReplaceable(path, existing, unpack);
  // A link stays a link, and the file that it leads to is replaced.
  const target = followLinks(path);
  return {
    label: path,
    partPath: partPathFor(dirname(target), basename(target), basename(target).toLowerCase()),
    async publish(source) {
      await moveIntoPlace(source, target, { durable: false });
      // A failed download leaves the old file, and that is gone now, so this is no reason to fail.
      await syncFolder(dirname(target)).catch(() => {});
      return path;
    },
  };
}

function newNameIn(dir: string, { url, identity }: Settings): Destination {
  const folder = resolve(dir);
  return {
    label: folder,
    partPath: partPathFor(folder, nameInUrl(url), identity),
    async publish(source, suggestedName) {
      const name = safeFileName(suggestedName, { fallback: nameInUrl(url) || FALLBACK_NAME });
      return moveToUniqueName(source, folder, name);
    },
  };
}

/** Checks that a download can go to this place, and changes nothing. */
export async function findDestination(
  { to, dir }: FileDestination,
  settings: Settings,
): Promise<Destination> {
  return to === undefined ? newNameIn(dir, settings) : fixedPath(to, settings);
}
