import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { isScratchName } from '@fileferry/disk';
import { moveIntoPlace, tryLock } from '@fileferry/disk/node';
import { type Destination, destinationBusy } from './destination.ts';
import { isSameLink, type Owner } from './owner.ts';
import { companionsOf, removePartFile } from './part-file.ts';
import { readState } from './resume-state.ts';

const STATE_SUFFIX = '.json';

/** Moves a partial file and its state. Returns false if another download is using them. */
async function move(from: string, to: string): Promise<boolean> {
  const lock = tryLock(companionsOf(from).lock);
  if (!lock) return false;
  try {
    if ((await readState(companionsOf(from).state)) && existsSync(from)) {
      // The state goes last, so that it never lies beside bytes that it does not describe.
      await moveIntoPlace(from, to);
      await moveIntoPlace(companionsOf(from).state, companionsOf(to).state);
    }
    await removePartFile(from);
    return true;
  } finally {
    lock.release();
  }
}

/** Takes over the partial file that the first release left for the same call. The caller holds the lock. */
export async function adoptReleasedPart(destination: Destination): Promise<void> {
  const { partPath, releasedPartPath } = destination;
  if (releasedPartPath === undefined || !existsSync(releasedPartPath)) return;
  if (existsSync(companionsOf(partPath).state)) return;
  if (!(await move(releasedPartPath, partPath))) throw destinationBusy(destination);
}

/** In a folder, takes over an idle partial file of an earlier signature of this link, or with this checksum. */
export async function adoptKindredPart({ partPath, isFolder }: Destination, ours: Owner): Promise<void> {
  const mayHaveKin = isFolder && (ours.link !== ours.identity || ours.checksum !== undefined);
  if (!mayHaveKin || existsSync(companionsOf(partPath).state)) return;
  const folder = dirname(partPath);
  for (const name of await readdir(folder).catch(() => [])) {
    if (!name.endsWith(`.part${STATE_SUFFIX}`) || !isScratchName(name)) continue;
    const state = await readState(join(folder, name)).catch(() => undefined);
    if (typeof state !== 'object') continue;
    const isKin =
      isSameLink(state, ours) || (ours.checksum !== undefined && state.checksum === ours.checksum);
    if (isKin && (await move(join(folder, name.slice(0, -STATE_SUFFIX.length)), partPath))) return;
  }
}
