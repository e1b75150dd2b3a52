import type { Chunks } from './codec.ts';
import { ArchiveError, avoidable } from './errors.ts';

const GIB = 1024 ** 3;
const DEFAULT_MAX_RATIO = 200;
/** Small files often compress extremely well and can do no harm, so the default ratio spares them. */
const HARMLESS_BYTES = 64 * 1024 ** 2;

/** How much a gzip stream may expand. */
export interface GunzipLimits {
  /** Bytes after unpacking. Default 64 GiB. */
  maxBytes?: number | undefined;
}

/** How much an archive may hold. A ZIP is checked before anything is unpacked, and a tar as it is read. */
export interface ZipLimits {
  /** Files, folders and links. Default 100,000. */
  maxEntries?: number | undefined;
  /** Bytes of all entries after unpacking. Default 16 GiB. */
  maxBytes?: number | undefined;
  /** Unpacked size over the archive's size. By default 200, applied only past 64 MiB unpacked. */
  maxRatio?: number | undefined;
}

function enforce(option: keyof ZipLimits, limit: number, value: number, finding: string): void {
  if (!(limit >= 0)) throw new ArchiveError('INVALID_ARGUMENT', `${option} must be 0 or more, not ${limit}.`);
  if (value <= limit) return;
  throw avoidable(
    option,
    `The archive ${finding}, and the limit is ${limit}.`,
    `If you trust it, raise ${option}.`,
  );
}

/** Refuses an archive with too many entries. */
export function checkEntryCount(count: number, { maxEntries = 100_000 }: ZipLimits): void {
  enforce('maxEntries', maxEntries, count, `has ${count} entries`);
}

/** Refuses an archive whose entries are too large together. */
export function checkSize(bytes: number, { maxBytes = 16 * GIB }: ZipLimits): void {
  enforce('maxBytes', maxBytes, bytes, `unpacks to at least ${bytes} bytes`);
}

/** Refuses an archive that expands too far. Measuring against the whole file also catches overlapping entries. */
export function checkRatio(bytes: number, archiveBytes: number, { maxRatio }: ZipLimits): void {
  if (maxRatio === undefined && bytes <= HARMLESS_BYTES) return;
  const ratio = bytes / archiveBytes;
  enforce('maxRatio', maxRatio ?? DEFAULT_MAX_RATIO, ratio, `expands ${Math.ceil(ratio)} times`);
}

/** Passes unpacked gzip data on until it exceeds the limit. */
export async function* limitGunzipped(chunks: Chunks, { maxBytes = 64 * GIB }: GunzipLimits): Chunks {
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    enforce('maxBytes', maxBytes, bytes, `unpacks to at least ${bytes} bytes`);
    yield chunk;
  }
}
