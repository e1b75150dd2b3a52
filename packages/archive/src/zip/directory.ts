import { viewOf } from '../chunks.ts';
import { corrupt } from '../errors.ts';
import { checkEntryCount, checkRatio, checkSize, type ZipLimits } from '../limits.ts';
import { createNameDecoder, type NameDecoder } from '../names.ts';
import { locateDirectory } from './end-record.ts';
import {
  DOS_ATTRIBUTE,
  EXTRA,
  FIXED_BYTES,
  FLAG,
  fromDosTime,
  MAX_16,
  MAX_32,
  SIGNATURE,
  UNIX_HOST,
  UNIX_TYPE,
} from './format.ts';
import { type RandomAccess, readRange } from './source.ts';

const READ_AHEAD_BYTES = 256 * 1024;

/** What the archive says about one entry. */
export interface ZipEntryInfo {
  /** As stored, and so not safe to use as a path. A folder's ends in `/`. */
  readonly name: string;
  /** The content of a `symlink` is its target. */
  readonly kind: 'file' | 'directory' | 'symlink';
  readonly size: number;
  readonly compressedSize: number;
  readonly modified: Date;
  /** Unix permission bits, if the archive has them. */
  readonly mode: number | undefined;
}

/** An entry, and what is needed to read it. */
export interface DirectoryRecord {
  info: ZipEntryInfo;
  flags: number;
  method: number;
  crc: number;
  headerOffset: number;
  /** Windows' attribute, which counts where there is no Unix mode. */
  isReadOnly: boolean;
}

/** Limits, and how to read old names. */
export interface ReadZipOptions extends ZipLimits {
  /** For names not marked as Unicode: `cp437` or a `TextDecoder` label. Default: UTF-8 if valid, else CP437. */
  nameEncoding?: string | undefined;
}

function parseExtraFields(bytes: Uint8Array): Map<number, Uint8Array> {
  const view = viewOf(bytes);
  const fields = new Map<number, Uint8Array>();
  for (let at = 0; at + 4 <= bytes.length; ) {
    const end = at + 4 + view.getUint16(at + 2, true);
    fields.set(view.getUint16(at, true), bytes.subarray(at + 4, end));
    at = end;
  }
  return fields;
}

/** Replaces each overflowed 32-bit value, in the order asked, by the next one of the zip64 field. */
function createWidener(field: Uint8Array | undefined): (value: number) => number {
  let used = 0;
  return (value) => {
    if (value !== MAX_32 || !field) return value;
    if (used + 8 > field.length) throw corrupt('a zip64 size is missing');
    used += 8;
    return Number(viewOf(field).getBigUint64(used - 8, true));
  };
}

/** Where the time of modification lies in a field that has one. macOS writes only the older field. */
function unixTimeBytes(extras: Map<number, Uint8Array>): Uint8Array | undefined {
  const field = extras.get(EXTRA.unixTime);
  return (field?.[0] ?? 0) & 1 ? field?.subarray(1) : extras.get(EXTRA.oldUnix)?.subarray(4);
}

function modifiedTime(dosTime: number, extras: Map<number, Uint8Array>): Date {
  const rough = fromDosTime(dosTime);
  const bytes = unixTimeBytes(extras);
  if (!bytes || bytes.length < 4) return rough;
  // The top bit means before 1970 or after 2038, and only the DOS time tells which.
  const view = viewOf(bytes);
  return new Date((rough.getFullYear() < 2038 ? view.getInt32(0, true) : view.getUint32(0, true)) * 1000);
}

function kindOf(name: string, unixMode: number): ZipEntryInfo['kind'] {
  const type = unixMode & UNIX_TYPE.mask;
  if (/[/\\]$/.test(name) || type === UNIX_TYPE.directory) return 'directory';
  return type === UNIX_TYPE.symlink ? 'symlink' : 'file';
}

function parseRecord(bytes: Uint8Array, decodeName: NameDecoder, prefixBytes: number): DirectoryRecord {
  const view = viewOf(bytes);
  const flags = view.getUint16(8, true);
  const nameEnd = FIXED_BYTES.centralHeader + view.getUint16(28, true);
  const extras = parseExtraFields(bytes.subarray(nameEnd, nameEnd + view.getUint16(30, true)));
  const rawName = bytes.subarray(FIXED_BYTES.centralHeader, nameEnd);
  const name = decodeName(rawName, (flags & FLAG.utf8) !== 0, extras.get(EXTRA.unicodePath));
  const unixMode = view.getUint8(5) === UNIX_HOST ? view.getUint16(40, true) : 0;
  const widen = createWidener(extras.get(EXTRA.zip64));
  return {
    info: {
      name,
      kind: kindOf(name, unixMode),
      size: widen(view.getUint32(24, true)),
      compressedSize: widen(view.getUint32(20, true)),
      modified: modifiedTime(view.getUint32(12, true), extras),
      mode: unixMode & 0o777 || undefined,
    },
    headerOffset: widen(view.getUint32(42, true)) + prefixBytes,
    isReadOnly: (view.getUint8(38) & DOS_ATTRIBUTE.readOnly) !== 0,
    flags,
    method: view.getUint16(10, true),
    crc: view.getUint32(16, true),
  };
}

/** Reads the central directory, the only reliable list of what a ZIP holds, and applies the limits. */
export async function readDirectory(
  source: RandomAccess,
  options: ReadZipOptions,
): Promise<DirectoryRecord[]> {
  const decodeName = createNameDecoder(options.nameEncoding);
  const { start, length, entryCount, prefixBytes } = await locateDirectory(source);
  checkEntryCount(entryCount, options);

  const end = start + length;
  let position = start;
  let ahead: Uint8Array = new Uint8Array(0);
  async function peek(count: number): Promise<Uint8Array> {
    if (position + count > end) throw corrupt('its list of entries is incomplete');
    if (ahead.length < count)
      ahead = await readRange(source, position, Math.min(READ_AHEAD_BYTES, end - position));
    return ahead.subarray(0, count);
  }

  const records: DirectoryRecord[] = [];
  while (position < end) {
    const fixed = viewOf(await peek(FIXED_BYTES.centralHeader));
    if (fixed.getUint32(0, true) !== SIGNATURE.centralHeader) throw corrupt('its list of entries is invalid');
    const recordBytes =
      FIXED_BYTES.centralHeader +
      fixed.getUint16(28, true) +
      fixed.getUint16(30, true) +
      fixed.getUint16(32, true);
    records.push(parseRecord(await peek(recordBytes), decodeName, prefixBytes));
    checkEntryCount(records.length, options);
    position += recordBytes;
    ahead = ahead.subarray(recordBytes);
  }
  // Tools from before zip64 let the 16-bit count wrap around.
  if ((records.length & MAX_16) !== entryCount && records.length !== entryCount) {
    throw corrupt(`it lists ${records.length} entries but should have ${entryCount}`);
  }
  const unpackedBytes = records.reduce((sum, record) => sum + record.info.size, 0);
  checkSize(unpackedBytes, options);
  checkRatio(unpackedBytes, source.size, options);
  return records;
}
