import { randomUUID } from 'node:crypto';
import { access, constants, lstat, mkdir, readdir, rm } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { numberedName } from '@fileferry/paths';
import { claimUniqueName, moveToUniqueName } from '@fileferry/paths/node';
import { type NearbyError, systemCode, wrapError } from '../errors.ts';

const DRAFT_NAME = /^\.fileferry-[0-9a-f-]{36}\.part$/;
const ABANDONED_AFTER_MS = 60 * 60 * 1000;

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

/** Removes the drafts that a killed process left. Recent ones may belong to another receiver, and stay. */
async function sweepDrafts(dir: string): Promise<void> {
  const names = await readdir(dir).catch(() => []);
  for (const name of names.filter((name) => DRAFT_NAME.test(name))) {
    const path = join(dir, name);
    await lstat(path)
      .then(({ ctimeMs }) => (Date.now() - ctimeMs > ABANDONED_AFTER_MS ? rm(path) : undefined))
      .catch(() => {});
  }
}

/** Creates `dir` if need be and tidies it. Throws when files cannot be put there, before anyone sends some. */
export async function prepareFolder(dir: string): Promise<void> {
  try {
    await mkdir(dir, { recursive: true });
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
      folderFor(posix.dirname(name)).then((parent) =>
        claimUniqueName(parent, posix.basename(name), { kind: 'folder' }),
      );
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
      const draft = join(dir, `.fileferry-${randomUUID()}.part`);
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
