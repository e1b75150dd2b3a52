import { ArchiveError, extract, gunzip } from '@fileferry/archive/node';
import type { DownloadWarning } from '../../task.ts';
import { reasonOf, writeError } from '../failures.ts';
import type { Settings } from '../settings.ts';
import type { RemoteFile } from '../transfer/remote-file.ts';
import type { Chunks } from './chunks.ts';
import { UnpackError } from './unpack-error.ts';

function explain(cause: unknown, file: RemoteFile, settings: Settings): unknown {
  if (!(cause instanceof ArchiveError)) return cause;
  const { code, option, problem } = cause;
  if (code === 'DISK_FULL' || code === 'IO_FAILED')
    return writeError(cause.cause ?? cause, 'the unpacked folder');
  // The archive's own advice names options that a download does not have.
  const isSize = option === 'maxBytes' || option === 'maxRatio';
  const advice = isSize
    ? 'To allow that, give the download a size limit that is large enough.'
    : option === 'makeRelative'
      ? 'Use extract in place of unpack, which keeps it inside.'
      : 'Download it without unpacking.';
  const isPastOwnLimit = isSize && Number.isFinite(settings.maxBytes);
  return new UnpackError(
    problem ? `${reasonOf(problem)}. ${advice}` : `${reasonOf(cause)}.`,
    settings,
    file,
    {
      code: code === 'TOO_LARGE' ? code : 'UNPACK_FAILED',
      doubtsBytes: code === 'CORRUPT' || code === 'WRONG_FORMAT' || isPastOwnLimit,
      cause,
    },
  );
}

/** The caller's limit replaces the archive package's own on size and ratio. */
function limitsFor({ maxBytes }: Settings): { maxBytes?: number; maxRatio?: number } {
  return Number.isFinite(maxBytes) ? { maxBytes, maxRatio: Number.POSITIVE_INFINITY } : {};
}

/** Unpacks gzip as it arrives. */
export async function* gunzipped(chunks: Chunks, file: RemoteFile, settings: Settings): Chunks {
  try {
    yield* gunzip(chunks, limitsFor(settings));
  } catch (error) {
    throw explain(error, file, settings);
  }
}

/** Extracts a tar as it arrives, or the ZIP at a path, into a new folder. `bytes` is the size of its files. */
export async function extractInto(
  folder: string,
  archive: Chunks | string,
  file: RemoteFile,
  settings: Settings,
  signal: AbortSignal,
): Promise<{ bytes: number; warnings: DownloadWarning[] }> {
  try {
    // The folder is new, so all that can be overwritten is an earlier entry of the same name.
    const options = {
      ...limitsFor(settings),
      strip: settings.strip,
      makeRelative: settings.extract,
      overwrite: true,
      signal,
    };
    const { bytes, warnings = [] } = await extract(archive, folder, options);
    return { bytes, warnings: warnings.map(({ message }) => ({ code: 'ARCHIVE_ENTRY', message })) };
  } catch (error) {
    throw explain(error, file, settings);
  }
}
