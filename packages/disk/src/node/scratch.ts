import { createHash, randomUUID } from 'node:crypto';
import { lstat, readdir, unlink } from 'node:fs/promises';
import { join } from 'node:path';
import { isDraftName, SCRATCH_PREFIX } from '../scratch-name.ts';

const ABANDONED_AFTER_MS = 60 * 60 * 1000;

/**
 * A hidden path in `folder` for unfinished work; with any suffix added it is still a scratch name.
 * It is a new one each time, unless `identity` is given: then it is always the same, and does not reveal it.
 */
export function scratchPath(folder: string, identity?: string): string {
  const key =
    identity === undefined ? randomUUID() : createHash('sha256').update(identity).digest('hex').slice(0, 32);
  return join(folder, `${SCRATCH_PREFIX}${key}.part`);
}

/**
 * Deletes the draft files that killed processes left in `folder`, once they are an hour untouched.
 * Scratch files that have an identity stay, as they can be resumed. It never fails.
 */
export async function sweepDrafts(folder: string): Promise<void> {
  const names = await readdir(folder).catch(() => []);
  for (const path of names.filter(isDraftName).map((name) => join(folder, name))) {
    await lstat(path)
      .then(({ ctimeMs }) => (Date.now() - ctimeMs > ABANDONED_AFTER_MS ? unlink(path) : undefined))
      .catch(() => {});
  }
}
