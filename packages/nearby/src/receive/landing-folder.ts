import { access, constants, rm } from 'node:fs/promises';
import { posix } from 'node:path';
import { makeFolder, scratchPath, sweepDrafts, syncFolder } from '@fileferry/disk/node';
import { numberedName } from '@fileferry/paths';
import { claimUniqueName, moveToUniqueName } from '@fileferry/paths/node';
import { type NearbyError, systemCode, wrapError } from '../errors.ts';

/** Where the files of one transfer go. */
export interface LandingFolder {
  readonly dir: string;
  /**
   * Has `write` fill a hidden draft, then gives that the relative path `name`, numbered if it is taken.
   * Returns the full path. On failure nothing is left.
   */
  land(name: string, write: (draft: string) => Promise<void>): Promise<string>;
}

function writeFailure(what: string, cause: unknown): NearbyError {
  const isFull = systemCode(cause) === 'ENOSPC' || systemCode(cause) === 'EDQUOT';
  return wrapError(isFull ? 'DISK_FULL' : 'WRITE_FAILED', what, cause);
}

/** Creates `dir` if need be and tidies it. Throws when files cannot be put there, before anyone sends some. */
export async function prepareFolder(dir: string): Promise<void> {
  try {
    await makeFolder(dir);
    await access(dir, constants.W_OK);
  } catch (error) {
    throw writeFailure(`Cannot use ${dir} for received files`, error);
  }
  await sweepDrafts(dir);
}

/**
 * A transfer enters only folders that it created itself: a second `photos` becomes `photos (1)`. So it never
 * mixes with what is there, and no link that is there can lead it out.
 */
export function createLandingFolder(dir: string): LandingFolder {
  const folders = new Map([['.', Promise.resolve(dir)]]);
  const timesUsed = new Map<string, number>();

  function folderFor(name: string): Promise<string> {
    const folder =
      folders.get(name) ??
      folderFor(posix.dirname(name)).then(async (parent) => {
        const path = await claimUniqueName(parent, posix.basename(name), { kind: 'folder' });
        await syncFolder(parent);
        return path;
      });
    folders.set(name, folder);
    return folder;
  }

  /** Numbers repeats in advance, so that a thousand equal names do not each try all the numbers before theirs. */
  function nextName(name: string): string {
    const times = timesUsed.get(name) ?? 0;
    timesUsed.set(name, times + 1);
    return numberedName(posix.basename(name), times);
  }

  return {
    dir,
    async land(name, write) {
      const draft = scratchPath(dir);
      try {
        await write(draft);
        return await moveToUniqueName(draft, await folderFor(posix.dirname(name)), nextName(name));
      } catch (error) {
        await rm(draft, { force: true }).catch(() => {});
        throw writeFailure(`Cannot save ${name}`, error);
      }
    },
  };
}
