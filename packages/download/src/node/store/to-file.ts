import { dirname } from 'node:path';
import { type Lock, makeFolder, tryLock } from '@fileferry/disk/node';
import { DownloadError } from '../../errors.ts';
import type { DownloadResult } from '../../task.ts';
import { writeError } from '../failures.ts';
import type { Job } from '../job.ts';
import type { FileDestination } from '../options.ts';
import type { Settings } from '../settings.ts';
import { adoptKindredPart, adoptReleasedPart } from './adopt.ts';
import { checkReplaceable, destinationBusy, findDestination } from './destination.ts';
import { EarlierCopy } from './earlier-copy.ts';
import { runPass, spoilsBytes } from './file-pass.ts';
import { ownerOf } from './owner.ts';
import { companionsOf, removePartFile } from './part-file.ts';

/** Downloads to disk. The destination gets the whole, checked file in one step, or is not touched. */
export async function downloadToFile(job: Job, place: FileDestination): Promise<DownloadResult> {
  const { settings, monitor } = job;
  const source = await job.network.sourceFor(settings);
  let lock: Lock | undefined;
  try {
    const destination = findDestination(place, settings);
    const earlier = settings.ifChanged ? await EarlierCopy.find(destination, settings) : undefined;
    if (!destination.isFolder && !earlier?.intact()) {
      checkReplaceable(destination.label, settings.extract ? 'folder' : settings.unpack ? 'either' : 'file');
    }
    await makeFolder(dirname(destination.partPath));
    lock = tryLock(companionsOf(destination.partPath).lock);
    if (!lock) throw destinationBusy(destination);
    const owner = ownerOf(settings);
    await adoptReleasedPart(destination);
    await adoptKindredPart(destination, owner);

    const pass = { job, source: earlier?.guard(source) ?? source, destination, lock, owner, earlier };
    try {
      return await runPass(pass, settings.checksums.length > 0);
    } catch (error) {
      // Bytes kept from before may be what spoiled the file, though they cannot have made it too large.
      const isSuspect = error instanceof DownloadError && spoilsBytes(error) && error.code !== 'TOO_LARGE';
      if (!isSuspect || monitor.snapshot.resumedFrom === 0) throw error;
      monitor.update({ status: job.pauseSwitch.isPaused ? 'paused' : 'running', restartReason: 'damaged' });
      return await runPass(pass, false);
    }
  } catch (error) {
    throw writeError(error, place.to ?? place.dir);
  } finally {
    lock?.release();
  }
}

/** Deletes what an earlier run of this download left, unless another download is using it. */
export async function discardPartial(settings: Settings, place: FileDestination): Promise<void> {
  const destination = findDestination(place, settings);
  const lock = tryLock(companionsOf(destination.partPath).lock);
  if (!lock) return;
  try {
    await adoptReleasedPart(destination);
    await removePartFile(destination.partPath);
  } finally {
    lock.release();
  }
}
