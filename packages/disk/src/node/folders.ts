import { closeSync, mkdirSync, openSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { attempt, hasCode, tolerate, UNSUPPORTED } from './failures.ts';
import { flush, runAsync, runBlocking, type Steps, type Wait } from './steps.ts';

function* flushNames(folder: string): Steps {
  const descriptor = tolerate(UNSUPPORTED, () => openSync(folder, 'r'));
  if (descriptor === undefined) return;
  try {
    yield flush(descriptor);
  } catch (error) {
    if (!hasCode(error, [...UNSUPPORTED, 'EBADF', 'EROFS'])) throw error;
  } finally {
    attempt(() => closeSync(descriptor));
  }
}

/** The syncs that have been asked for and not yet begun, by folder. */
const coming = new Map<string, Promise<void>>();

/**
 * Makes the names in a folder survive a power cut, where the system can: Windows and some network file
 * systems cannot. Callers who come in one turn of the event loop share one sync.
 */
export function syncFolder(folder: string): Promise<void> {
  const sync =
    coming.get(folder) ??
    setImmediate().then(() => {
      coming.delete(folder);
      return runAsync(flushNames(folder));
    });
  coming.set(folder, sync);
  return sync;
}

/** `syncFolder` as a step. */
export function folderSync(folder: string): Wait {
  return { inBackground: () => syncFolder(folder), blocking: () => runBlocking(flushNames(folder)) };
}

/** A folder and all those above it, without the root. */
export function lineageOf(folder: string): string[] {
  return dirname(folder) === folder ? [] : [folder, ...lineageOf(dirname(folder))];
}

/** Creates what is missing of a folder's path, and returns the folders that were. */
export function createMissing(folder: string, mode: number | undefined): string[] {
  // Not left to `mkdir`, which Windows refuses for the root of a drive although it exists.
  if (statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return [];
  const missing: string[] = [];
  for (const path of lineageOf(folder)) {
    // No further up than needed: the process may not be allowed to look there.
    if (statSync(path, { throwIfNoEntry: false })) break;
    missing.push(path);
  }
  mkdirSync(folder, { recursive: true, mode });
  return missing;
}

/** Makes a folder and those above it, durably, unless it exists. `mode` is for the new ones. */
export async function makeFolder(folder: string, { mode }: { mode?: number } = {}): Promise<void> {
  for (const created of createMissing(resolve(folder), mode)) await syncFolder(dirname(created));
}
