import { unlink } from 'node:fs/promises';
import { codeOf } from '../failures.ts';

/** Resolves to undefined when the file is not there. */
export function unlessMissing<T>(work: Promise<T>): Promise<T | undefined> {
  return work.catch((error) => {
    if (codeOf(error) !== 'ENOENT') throw error;
    return undefined;
  });
}

/** Deletes a file that may not exist. */
export function removeFile(path: string): Promise<void> {
  return unlessMissing(unlink(path));
}

/** Decodes a file of ours, even if an editor added a BOM or saved it as UTF-16. Undefined for other encodings. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const isBigEndian = bytes[0] === 0xfe || (bytes[0] === 0 && bytes[1] !== 0);
  const isLittleEndian = bytes[0] === 0xff || (bytes[1] === 0 && bytes[0] !== 0);
  const encoding = isBigEndian ? 'utf-16be' : isLittleEndian ? 'utf-16le' : 'utf-8';
  try {
    // As a stream, so that a character cut in half by a crash is dropped and not an error.
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}
