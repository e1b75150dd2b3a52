import { ArchiveError, extractZip, gunzip } from '@fileferry/archive/node';
import { DownloadError } from '../../errors.ts';
import { reasonOf, writeError } from '../failures.ts';
import type { Settings } from '../settings.ts';
import { describeUrl } from '../url.ts';
import type { Chunks } from './chunks.ts';

function explain(cause: unknown, url: URL): unknown {
  if (!(cause instanceof ArchiveError)) return cause;
  if (cause.code === 'DISK_FULL' || cause.code === 'IO_FAILED')
    return writeError(cause.cause, 'the unpacked folder');
  const code = cause.code === 'TOO_LARGE' ? 'TOO_LARGE' : 'UNPACK_FAILED';
  return new DownloadError(code, `Could not unpack ${describeUrl(url)}. ${reasonOf(cause)}.`, { cause });
}

/** The caller's limit replaces the archive package's own on size and ratio. */
function limitsFor({ maxBytes }: Settings): { maxBytes?: number; maxRatio?: number } {
  return Number.isFinite(maxBytes) ? { maxBytes, maxRatio: Number.POSITIVE_INFINITY } : {};
}

/** What kind of archive starts with `head`. Names and types are too often wrong to go by. */
export function archiveKind(head: Buffer): 'gzip' | 'zip' | undefined {
  const magic = head.toString('hex', 0, 4);
  if (magic.startsWith('1f8b')) return 'gzip';
  return magic === '504b0304' || magic === '504b0506' ? 'zip' : undefined;
}

/** Unpacks gzip as it arrives. */
export async function* gunzipped(chunks: Chunks, settings: Settings): Chunks {
  try {
    yield* gunzip(chunks, limitsFor(settings));
  } catch (error) {
    throw explain(error, settings.url);
  }
}

/** Extracts a ZIP into a new folder, and returns the size of its files. */
export async function unzip(
  zip: string,
  folder: string,
  settings: Settings,
  signal: AbortSignal,
): Promise<number> {
  try {
    return (await extractZip(zip, folder, { ...limitsFor(settings), signal })).bytes;
  } catch (error) {
    throw explain(error, settings.url);
  }
}
