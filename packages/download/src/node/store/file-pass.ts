import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Lock } from '@fileferry/disk/node';
import { DownloadError, type DownloadErrorCode } from '../../errors.ts';
import type { DownloadResult } from '../../task.ts';
import { writeError } from '../failures.ts';
import type { Job } from '../job.ts';
import { Scope } from '../scope.ts';
import type { Source } from '../transfer/ports.ts';
import { transfer } from '../transfer/transfer.ts';
import { needsReading } from './content.ts';
import { ContentReader, type Reading } from './content-reader.ts';
import type { Destination } from './destination.ts';
import { companionsOf, PartFile, removePartFile } from './part-file.ts';

/** Failures after which the bytes fetched are of no use to a later run. */
const SPOILED = new Set<DownloadErrorCode>([
  'CHECKSUM_MISMATCH',
  'UNPACK_FAILED',
  'BAD_RESPONSE',
  'TOO_LARGE',
]);

/** What one pass works with. */
export interface Pass {
  job: Job;
  source: Source;
  destination: Destination;
  lock: Lock;
}

/** `a.csv.gz` unpacks to `a.csv`, `a.tgz` to `a.tar` and `a.zip` to `a`. */
function unpackedName(name: string, archive: Reading['archive']): string {
  if (archive === undefined) return name;
  return name
    .replace(/\.tgz$/i, '.tar')
    .replace(/\.svgz$/i, '.svg')
    .replace(/(?<=.)\.(gz|gzip|zip)$/i, '');
}

/** Moves a complete and checked download into place, and deletes the working files. */
async function publish(
  { job, destination, lock }: Pass,
  part: PartFile,
  { archive, outputBytes }: Reading,
): Promise<DownloadResult> {
  const { partPath } = destination;
  const { output, folder } = companionsOf(partPath);
  let finished = outputBytes === undefined ? partPath : output;
  let bytes = outputBytes ?? part.held.size;
  if (archive === 'zip') {
    const { unzip } = await import('./unpack.ts');
    const zip = finished;
    finished = join(folder, 'files');
    await mkdir(folder);
    bytes = await unzip(zip, finished, job.settings, job.scope.signal);
  }
  if (finished === partPath) await part.flush();

  job.scope.throwIfAborted();
  if (!lock.isHeld()) throw destinationBusy(destination);
  await part.forgetState();
  const name = unpackedName(part.file?.name ?? '', archive);
  const path = await destination.publish(finished, name);
  try {
    part.close();
    if (finished !== partPath) await removePartFile(partPath);
  } catch {
    // The download is in place, so trouble with tidying up is no longer its failure.
  }
  return { path, bytes, contentType: archive ? undefined : part.file?.contentType };
}

/** The error for a destination that another download has locked. */
export function destinationBusy({ label }: Destination): DownloadError {
  const message = `Another download is already saving this file to ${label}. Wait for it, or choose another place.`;
  return new DownloadError('DESTINATION_BUSY', message);
}

/** Takes a partial file from wherever it stands to the destination. */
export async function runPass(pass: Pass, trustChecksum: boolean): Promise<DownloadResult> {
  const { job, source, destination, lock } = pass;
  const { settings, monitor, pauseSwitch } = job;
  const scope = new Scope(job.scope);
  let reader: ContentReader | undefined;
  let part: PartFile | undefined;
  let isUnderWay = false;

  /** Acts once on each version of the file, when its first bytes come. */
  function startVersion(): void {
    if (!part?.file || isUnderWay) return;
    isUnderWay = true;
    job.onName?.(part.file.name);
    if (!needsReading(part.file, settings)) return;
    reader = new ContentReader(part, part.file, settings, companionsOf(destination.partPath).output, scope);
  }

  async function dropVersion(): Promise<void> {
    await reader?.discard();
    reader = undefined;
    isUnderWay = false;
  }

  try {
    part = await PartFile.open({
      path: destination.partPath,
      identity: settings.identity,
      isSequential: settings.connections === 1,
      keepUnproven: trustChecksum,
      recycle: (chunk) => job.network.buffers.recycle(chunk),
      fail: (error) => scope.abort(error),
      beforeRestart: dropVersion,
      onWrite: startVersion,
    });
    if (part.foundDamage) monitor.update({ restartReason: 'damaged' });
    await transfer({ settings, source, store: part, monitor, pauseSwitch, trustChecksum }, scope);
    monitor.update({ status: 'finishing', bytes: part.held.size, total: part.held.size });
    startVersion();
    await part.seal();
    const reading = (await reader?.result) ?? { archive: undefined, outputBytes: undefined };
    scope.throwIfAborted();
    return await publish(pass, part, reading);
  } catch (cause) {
    const error = writeError(scope.aborted ? scope.reason : cause, destination.label);
    const keep = error.code === 'CANCELLED' ? job.keepsPartial() : !SPOILED.has(error.code);
    // Whoever took the lock owns the files now.
    const tidying = lock.isHeld()
      ? dropVersion().finally(() => part?.abandon(keep))
      : part?.seal().finally(() => part?.close());
    await tidying?.catch(() => {});
    throw error;
  } finally {
    scope.close();
  }
}
