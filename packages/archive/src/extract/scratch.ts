import { lstat, mkdir, readdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { isScratchName } from '@fileferry/disk';
import { type Lock, scratchPath, tryLock } from '@fileferry/disk/node';

const SUFFIX = '.extract';

/** A hidden folder that is this process's own. */
export interface Scratch {
  path: string;
  /** False if another process took this one for dead, and so may have deleted some of it. */
  isIntact(): boolean;
  /** Never fails: what stays is left to the next sweep. */
  remove(): Promise<void>;
}

async function remove(path: string, lock: Lock): Promise<void> {
  await rm(path, { recursive: true, force: true, maxRetries: 3 }).catch(() => {});
  lock.release();
}

async function removeIfAbandoned(folder: string, name: string): Promise<void> {
  const path = join(folder, name.replace(/\.lock$/, ''));
  if (!path.endsWith(SUFFIX) || !isScratchName(name)) return;
  // Another user could swap a folder for a link while it is being deleted.
  const { uid } = await lstat(join(folder, name));
  if (uid !== (process.geteuid?.() ?? uid)) return;
  const lock = tryLock(`${path}.lock`);
  if (lock) await remove(path, lock);
}

/** Deletes what killed extractions of this user left in `folder`. It never fails. */
export async function sweepScratch(folder: string): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  for (const name of names.filter((candidate) => candidate.includes(SUFFIX)))
    await removeIfAbandoned(folder, name).catch(() => {});
}

/** Makes a scratch folder in `folder`. Its lock comes first and goes last, so that no sweep takes it. */
export async function createScratch(folder: string): Promise<Scratch> {
  const path = scratchPath(folder) + SUFFIX;
  // Nobody else knows this name yet.
  const lock = tryLock(`${path}.lock`) as Lock;
  await mkdir(path).catch((error) => {
    lock.release();
    throw error;
  });
  return { path, isIntact: lock.isHeld, remove: () => remove(path, lock) };
}
