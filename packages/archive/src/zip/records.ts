import { concat } from '../chunks.ts';
import {
  DOS_ATTRIBUTE,
  EXTRA,
  FLAG,
  MAX_16,
  MAX_32,
  METHOD,
  SIGNATURE,
  toDosTime,
  UNIX_HOST,
  UNIX_TYPE,
} from './format.ts';

const VERSION = { deflate: 20, zip64: 45 };
const MADE_BY = (UNIX_HOST << 8) | VERSION.zip64;

/** What is known of an entry before its content is read. */
export interface EntryHead {
  name: Uint8Array;
  isUtf8: boolean;
  kind: 'file' | 'directory' | 'symlink';
  modified: Date;
  mode: number;
  offset: number;
  /** Whether the local header warns that the sizes will need 64 bits. */
  expectsZip64: boolean;
}

/** What is known once it has been written. */
export interface EntrySums {
  crc: number;
  size: number;
  compressedSize: number;
}

type Field = [bytes: 1 | 2 | 4 | 8, value: number];

function pack(...fields: Field[]): Uint8Array {
  const bytes: number[] = [];
  for (const [width, value] of fields) {
    for (let index = 0; index < width; index++) bytes.push(Math.floor(value / 256 ** index) % 256);
  }
  return Uint8Array.from(bytes);
}

function extraFields(head: EntryHead, wideValues: number[]): Uint8Array {
  const fields: Field[] = [];
  if (wideValues.length > 0) {
    fields.push(
      [2, EXTRA.zip64],
      [2, wideValues.length * 8],
      ...wideValues.map((value): Field => [8, value]),
    );
  }
  const seconds = Math.floor(head.modified.getTime() / 1000);
  if (seconds >= 0 && seconds < 2 ** 31) fields.push([2, EXTRA.unixTime], [2, 5], [1, 1], [4, seconds]);
  return pack(...fields);
}

/** The fields that the local and the central header share. */
function commonFields(head: EntryHead, sums: EntrySums, extra: Uint8Array, isZip64: boolean): Field[] {
  return [
    [2, isZip64 ? VERSION.zip64 : VERSION.deflate],
    [2, (head.isUtf8 ? FLAG.utf8 : 0) | (head.kind === 'file' ? FLAG.dataDescriptor : 0)],
    // Level 0 is deflate too: streaming readers cannot find the end of a stored entry of unknown size.
    [2, head.kind === 'file' ? METHOD.deflate : METHOD.stored],
    [4, toDosTime(head.modified)],
    [4, sums.crc],
    [4, Math.min(sums.compressedSize, MAX_32)],
    [4, Math.min(sums.size, MAX_32)],
    [2, head.name.length],
    [2, extra.length],
  ];
}

/** The header before an entry's content. Without `sums`, a data descriptor must follow that content. */
export function localHeader(head: EntryHead, sums?: EntrySums): Uint8Array {
  const extra = extraFields(head, head.expectsZip64 ? [0, 0] : []);
  const size = head.expectsZip64 ? MAX_32 : 0;
  const fields = commonFields(head, sums ?? { crc: 0, size, compressedSize: size }, extra, head.expectsZip64);
  return concat([pack([4, SIGNATURE.localHeader], ...fields), head.name, extra]);
}

/** The checksum and sizes after an entry's content. */
export function dataDescriptor(head: EntryHead, { crc, size, compressedSize }: EntrySums): Uint8Array {
  const width = head.expectsZip64 || Math.max(size, compressedSize) >= MAX_32 ? 8 : 4;
  return pack([4, SIGNATURE.dataDescriptor], [4, crc], [width, compressedSize], [width, size]);
}

/** An entry's line in the central directory. */
export function centralHeader(head: EntryHead, sums: EntrySums): Uint8Array {
  const wideValues = [sums.size, sums.compressedSize, head.offset].filter((value) => value >= MAX_32);
  const extra = extraFields(head, wideValues);
  const fixed = pack(
    [4, SIGNATURE.centralHeader],
    [2, MADE_BY],
    ...commonFields(head, sums, extra, head.expectsZip64 || wideValues.length > 0),
    [2, 0], // comment length
    [2, 0], // disk
    [2, 0], // internal attributes
    [2, head.kind === 'directory' ? DOS_ATTRIBUTE.directory : 0],
    [2, UNIX_TYPE[head.kind] | head.mode],
    [4, Math.min(head.offset, MAX_32)],
  );
  return concat([fixed, head.name, extra]);
}

/** The records that close an archive whose central directory lies at `start`. */
export function endRecords(entryCount: number, start: number, length: number): Uint8Array {
  const shortCount = Math.min(entryCount, MAX_16);
  const end = pack(
    [4, SIGNATURE.end],
    [4, 0], // disks
    [2, shortCount],
    [2, shortCount],
    [4, Math.min(length, MAX_32)],
    [4, Math.min(start, MAX_32)],
    [2, 0], // comment length
  );
  if (entryCount < MAX_16 && start < MAX_32 && length < MAX_32) return end;
  const zip64End = pack(
    [4, SIGNATURE.zip64End],
    [8, 44], // bytes that follow
    [2, MADE_BY],
    [2, VERSION.zip64],
    [8, 0], // disks
    [8, entryCount],
    [8, entryCount],
    [8, length],
    [8, start],
  );
  return concat([zip64End, pack([4, SIGNATURE.zip64Locator], [4, 0], [8, start + length], [4, 1]), end]);
}
