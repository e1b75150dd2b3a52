import type { Chunks } from './codec.ts';
import { ArchiveError } from './errors.ts';

const GIB = 1024 ** 3;
const DEFAULT_MAX_RATIO = 200;
/** Small files often compress extremely well and can do no harm, so the default ratio spares them. */
const HARMLESS_BYTES = 64 * 1024 ** 2;

/** How much a gzip stream may expand. */
export interface GunzipLimits {
  /** Bytes after unpacking. Default 64 GiB. */
  maxBytes?: number | undefined;
}

/** How much a ZIP may hold. All are checked before anything is unpacked. */
export interface ZipLimits {
  /** Files, folders and links. Default 100,000. */
  maxEntries?: number | undefined;
  /** Bytes of all entries after unpacking. Default 16 GiB. */
  maxBytes?: number | undefined;
  /** Unpacked size over the archive's size. By default 200, applied only past 64 MiB unpacked. */
  maxRatio?: number | undefined;
}

function enforce(option: string, limit: number, value: number, finding: string): void {
  if (!(limit >= 0)) throw new ArchiveError('INVALID_ARGUMENT', `${option} must be 0 or more, not ${limit}.`);
  if (value <= limit) return;
  throw new ArchiveError(
    'TOO_LARGE',
    `The archive ${finding}, and the limit is ${limit}. If you trust it, raise ${option}.`,
  );
}

/** Refuses a ZIP with too many entries. */
export function checkEntryCount(count: number, { maxEntries = 100_000 }: ZipLimits): void {
  enforce('maxEntries', maxEntries, count, `has ${count} entries`);
}

/** Refuses a ZIP that expands too far. Measuring against the whole file also catches overlapping entries. */
export function checkExpansion(bytes: number, archiveBytes: number, limits: ZipLimits): void {
  enforce('maxBytes', limits.maxBytes ?? 16 * GIB, bytes, `unpacks to ${bytes} bytes`);
  if (limits.maxRatio === undefined && bytes <= HARMLESS_BYTES) return;
  const ratio = bytes / archiveBytes;
  enforce('maxRatio', limits.maxRatio ?? DEFAULT_MAX_RATIO, ratio, `expands ${Math.ceil(ratio)} times`);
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
