import { viewOf } from '../chunks.ts';
import { ArchiveError, corrupt } from '../errors.ts';
import { FIXED_BYTES, MAX_16, SIGNATURE } from './format.ts';
import { type RandomAccess, readRange } from './source.ts';

/** Where the central directory is. */
export interface DirectoryLocation {
  start: number;
  length: number;
  entryCount: number;
  /** Bytes before the archive proper, such as a self-extractor, which its own offsets leave out. */
  prefixBytes: number;
}

async function hasSignature(source: RandomAccess, offset: number, signature: number): Promise<boolean> {
  if (offset < 0 || offset + 4 > source.size) return false;
  return viewOf(await readRange(source, offset, 4)).getUint32(0, true) === signature;
}

/** Reads the end record at `position`, or the zip64 one before it. */
async function readEnd(
  source: RandomAccess,
  position: number,
): Promise<DirectoryLocation & { disk: number }> {
  const locatorAt = position - FIXED_BYTES.zip64Locator;
  if (await hasSignature(source, locatorAt, SIGNATURE.zip64Locator)) {
    const stated = Number(viewOf(await readRange(source, locatorAt + 8, 8)).getBigUint64(0, true));
    for (const at of [locatorAt - FIXED_BYTES.zip64End, stated]) {
      if (!(await hasSignature(source, at, SIGNATURE.zip64End))) continue;
      const record = viewOf(await readRange(source, at, FIXED_BYTES.zip64End));
      const wide = (offset: number): number => Number(record.getBigUint64(offset, true));
      const start = at - wide(40);
      const disk = record.getUint32(16, true);
      return { disk, entryCount: wide(32), length: wide(40), start, prefixBytes: start - wide(48) };
    }
  }
  const record = viewOf(await readRange(source, position, FIXED_BYTES.end));
  const length = record.getUint32(12, true);
  const start = position - length;
  const prefixBytes = start - record.getUint32(16, true);
  return {
    disk: record.getUint16(4, true),
    entryCount: record.getUint16(10, true),
    length,
    start,
    prefixBytes,
  };
}

/** Finds the central directory from the end of the file, past any comment. */
export async function locateDirectory(source: RandomAccess): Promise<DirectoryLocation> {
  const tailStart = Math.max(0, source.size - FIXED_BYTES.end - MAX_16);
  const tail = viewOf(await readRange(source, tailStart, source.size - tailStart));
  const startsAsZip = await hasSignature(source, 0, SIGNATURE.localHeader);

  for (let at = tail.byteLength - FIXED_BYTES.end; at >= 0; at--) {
    if (tail.getUint32(at, true) !== SIGNATURE.end) continue;
    const recordEnd = at + FIXED_BYTES.end + tail.getUint16(at + 20, true);
    if (recordEnd > tail.byteLength) continue;
    const location = await readEnd(source, tailStart + at);
    if (location.disk !== 0 && recordEnd === tail.byteLength) {
      throw new ArchiveError(
        'UNSUPPORTED',
        'This is one part of a split ZIP. Join the parts with "zip -s 0" first.',
      );
    }
    // A ZIP that seems to start inside another is an entry of an archive whose own end was cut off.
    if (location.prefixBytes < 0 || (location.prefixBytes > 0 && startsAsZip)) continue;
    const isEmpty = location.length === 0 && location.start === 0;
    if (isEmpty || (await hasSignature(source, location.start, SIGNATURE.centralHeader))) return location;
  }
  if (startsAsZip) throw corrupt('the list of entries at its end is missing');
  throw new ArchiveError('WRONG_FORMAT', 'This is not a ZIP archive. Check what the file really holds.');
}
