import { renameSync } from 'node:fs';
import { open, rename, unlink } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../failures.ts';

const WINDOWS_RENAME_TRIES = 8;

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

/**
 * Renames over `to`. On Windows it waits out a virus scanner or indexer that has either file open.
 * `isNew` says that nothing is expected at `to`.
 */
export async function replace(from: string, to: string, isNew = false): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      // Replacing a file frees its blocks, which can take long. Otherwise a rename is not worth a thread.
      return isNew ? renameSync(from, to) : await rename(from, to);
    } catch (error) {
      const isBusy = process.platform === 'win32' && /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error));
      if (!isBusy || tries === WINDOWS_RENAME_TRIES) throw error;
      await sleep(10 * 2 ** tries);
    }
  }
}

/** Makes a folder's entries survive a power cut, where the system allows a folder to be flushed. */
export async function flushFolder(path: string): Promise<void> {
  const folder = await open(path).catch(() => undefined);
  await folder?.sync().catch(() => {});
  await folder?.close();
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
