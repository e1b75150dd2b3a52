import type { Lock } from '@fileferry/disk/node';
import type { DownloadError, DownloadErrorCode } from '../../errors.ts';
import type { DownloadResult } from '../../task.ts';
import { writeError } from '../failures.ts';
import { htmlWarnings } from '../html-warning.ts';
import type { Job } from '../job.ts';
import { Scope } from '../scope.ts';
import type { Source } from '../transfer/ports.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import { transfer } from '../transfer/transfer.ts';
import { needsReading } from './content.ts';
import { ContentReader, type Product } from './content-reader.ts';
import { type Destination, destinationBusy } from './destination.ts';
import { type EarlierCopy, NothingNew } from './earlier-copy.ts';
import type { Owner } from './owner.ts';
import { PartFile, removePartFile } from './part-file.ts';
import { UnpackError } from './unpack-error.ts';

const SPOILING = new Set<DownloadErrorCode>(['CHECKSUM_MISMATCH', 'BAD_RESPONSE', 'TOO_LARGE']);

/** What one pass works with. */
export interface Pass {
  job: Job;
  source: Source;
  destination: Destination;
  lock: Lock;
  owner: Owner;
  /** Present with `ifChanged`. */
  earlier: EarlierCopy | undefined;
}

/** Whether the bytes fetched are of no use to a later run after this failure. */
export function spoilsBytes(error: DownloadError): boolean {
  return error instanceof UnpackError ? error.spoilsBytes : SPOILING.has(error.code);
}

/** `a.csv.gz` unpacks to `a.csv` and `a.tgz` to `a.tar`. As a folder, `a.zip` and `a.tar.gz` become `a`. */
function savedName(name: string, unpackedTo: Product['unpackedTo']): string {
  if (unpackedTo === undefined) return name;
  if (unpackedTo === 'folder')
    return name.replace(/(?<=.)(\.tar)?\.(tar|t?gz|gzip|t?zst|t?bz2|tbz|zip)$/i, '');
  return name
    .replace(/\.tgz$/i, '.tar')
    .replace(/\.svgz$/i, '.svg')
    .replace(/(?<=.)\.(gz|gzip|zip)$/i, '');
}

/** Moves a complete and checked download into place, and deletes the working files. */
async function publish(
  { job, destination, lock, earlier }: Pass,
  part: PartFile,
  product: Product,
): Promise<DownloadResult> {
  const { partPath } = destination;
  const { path: finished = partPath, bytes = part.held.size, unpackedTo } = product;
  const file = part.file as RemoteFile;
  if (finished === partPath) await part.flush();

  job.scope.throwIfAborted();
  if (!lock.isHeld()) throw destinationBusy(destination);
  await part.forgetState();
  const name = savedName(file.name, unpackedTo);
  const contentType = unpackedTo ? undefined : file.contentType;
  const saved = earlier
    ? await earlier.publish(finished, name, { file, bytes, contentType })
    : { path: await destination.publish(finished, name) };
  try {
    part.close();
    if (finished !== partPath || earlier) await removePartFile(partPath);
  } catch {
    // The download is in place, so trouble with tidying up is no longer its failure.
  }
  const warnings = product.warnings ?? htmlWarnings(job.settings.url, file);
  return { ...saved, bytes, contentType, ...(warnings.length > 0 ? { warnings } : {}) };
}

/** Takes a partial file from wherever it stands to the destination. */
export async function runPass(pass: Pass, trustChecksum: boolean): Promise<DownloadResult> {
  const { job, source, destination, lock, owner } = pass;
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
    reader = new ContentReader(part, part.file, settings, destination.partPath, scope);
  }

  async function dropVersion(): Promise<void> {
    await reader?.discard();
    reader = undefined;
    isUnderWay = false;
  }

  try {
    part = await PartFile.open({
      path: destination.partPath,
      owner,
      isSequential: settings.connections === 1,
      recycle: (chunk) => job.network.buffers.recycle(chunk),
      fail: (error) => scope.abort(error),
      beforeRestart: dropVersion,
      onWrite: startVersion,
    });
    if (part.lostTo) monitor.update({ restartReason: part.lostTo });
    await transfer({ settings, source, store: part, monitor, pauseSwitch, trustChecksum }, scope);
    monitor.update({ status: 'finishing', bytes: part.held.size, total: part.held.size });
    startVersion();
    await part.seal();
    const product = (await reader?.result) ?? {};
    scope.throwIfAborted();
    return await publish(pass, part, product);
  } catch (cause) {
    const error = writeError(scope.aborted ? scope.reason : cause, destination.label);
    const isCurrent = cause instanceof NothingNew;
    const keep = error.code === 'CANCELLED' ? job.keepsPartial() : !isCurrent && !spoilsBytes(error);
    // Whoever took the lock owns the files now.
    const tidying = lock.isHeld()
      ? dropVersion().finally(() => part?.abandon(keep))
      : part?.seal().finally(() => part?.close());
    await tidying?.catch(() => {});
    if (!isCurrent) throw error;
    monitor.update({ bytes: 0, total: 0 });
    return cause.result;
  } finally {
    scope.close();
  }
}
