import { closeSync, mkdirSync, openSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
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

/** For each folder that is being synced: that sync, and the one that callers who came since are waiting for. */
const syncs = new Map<string, { running: Promise<void>; next?: Promise<void> }>();

/**
 * Makes the names in a folder survive a power cut, where the system can: Windows and some network file
 * systems cannot. Callers who come during one sync share the next.
 */
export function syncFolder(folder: string): Promise<void> {
  const current = syncs.get(folder);
  if (current) {
    const again = (): Promise<void> => syncFolder(folder);
    current.next ??= current.running.then(again, again);
    return current.next;
  }
  const running = runAsync(flushNames(folder)).finally(() => syncs.delete(folder));
  syncs.set(folder, { running });
  return running;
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
  const missing = lineageOf(folder).filter((path) => !statSync(path, { throwIfNoEntry: false }));
  mkdirSync(folder, { recursive: true, mode });
  return missing;
}

/** Makes a folder and those above it, durably, unless it exists. `mode` is for the new ones. */
export async function makeFolder(folder: string, { mode }: { mode?: number } = {}): Promise<void> {
  for (const created of createMissing(resolve(folder), mode)) await syncFolder(dirname(created));
}
