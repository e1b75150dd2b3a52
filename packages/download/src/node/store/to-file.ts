import { dirname } from 'node:path';
import { type Lock, makeFolder, tryLock } from '@fileferry/disk/node';
import { DownloadError, type DownloadErrorCode } from '../../errors.ts';
import type { DownloadResult } from '../../task.ts';
import { writeError } from '../failures.ts';
import type { Job } from '../job.ts';
import type { FileDestination } from '../options.ts';
import type { Settings } from '../settings.ts';
import { findDestination } from './destination.ts';
import { destinationBusy, runPass } from './file-pass.ts';
import { companionsOf, removePartFile } from './part-file.ts';

/** Failures that bytes kept from before could have caused. */
const MAY_BE_OLD_BYTES = new Set<DownloadErrorCode>(['CHECKSUM_MISMATCH', 'UNPACK_FAILED', 'BAD_RESPONSE']);

/** Downloads to disk. The destination gets the whole, checked file in one step, or is not touched. */
export async function downloadToFile(job: Job, place: FileDestination): Promise<DownloadResult> {
  const { settings, monitor } = job;
  const source = await job.network.sourceFor(settings);
  let lock: Lock | undefined;
  try {
    const destination = await findDestination(place, settings);
    await makeFolder(dirname(destination.partPath));
    lock = tryLock(companionsOf(destination.partPath).lock);
    if (!lock) throw destinationBusy(destination);

    const pass = { job, source, destination, lock };
    try {
      return await runPass(pass, settings.sha256 !== undefined);
    } catch (error) {
      const isSuspect = error instanceof DownloadError && MAY_BE_OLD_BYTES.has(error.code);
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
  const { partPath } = await findDestination(place, settings);
  const lock = tryLock(companionsOf(partPath).lock);
  if (lock) await removePartFile(partPath).finally(lock.release);
}
